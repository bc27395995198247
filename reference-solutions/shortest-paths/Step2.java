import java.io.IOException;
import java.util.Arrays;
import java.util.PriorityQueue;

/** Dijkstra's method with a heap, which gives up the nearest town in log n steps. Time n log n. */
public class Step2 {
    static final long UNREACHED = Long.MAX_VALUE / 2;

    record Arrival(long distance, int town) implements Comparable<Arrival> {
        @Override
        public int compareTo(Arrival other) {
            return Long.compare(distance, other.distance);
        }
    }

    static void shorten(long[] distance, int[] from, int[] to, int[] length) {
        // Each town has a linked list of the roads that leave it.
        int[] firstRoad = new int[distance.length];
        int[] nextRoad = new int[from.length];
        Arrays.fill(firstRoad, -1);
        for (int road = 0; road < from.length; road++) {
            nextRoad[road] = firstRoad[from[road]];
            firstRoad[from[road]] = road;
        }

        PriorityQueue<Arrival> waiting = new PriorityQueue<>();
        waiting.add(new Arrival(0, 0));
        while (!waiting.isEmpty()) {
            Arrival arrival = waiting.poll();
            // A beaten arrival stays in the heap until now, as finding it there would take a scan.
            if (arrival.distance > distance[arrival.town]) {
                continue;
            }
            for (int road = firstRoad[arrival.town]; road >= 0; road = nextRoad[road]) {
                if (arrival.distance + length[road] < distance[to[road]]) {
                    distance[to[road]] = arrival.distance + length[road];
                    waiting.add(new Arrival(distance[to[road]], to[road]));
                }
            }
        }
    }

    static final byte[] BUFFER = new byte[1 << 16];
    static int position;
    static int filled;

    static int nextByte() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, System.in.read(BUFFER));
        }
        return filled == 0 ? -1 : BUFFER[position++];
    }

    /** Scanner would take longer to read the input than the fastest method takes to solve it. */
    static int nextInt() throws IOException {
        int next = nextByte();
        while (next >= 0 && next <= ' ') {
            next = nextByte();
        }
        int value = 0;
        for (; next >= '0'; next = nextByte()) {
            value = 10 * value + next - '0';
        }
        return value;
    }

    public static void main(String[] args) throws IOException {
        int towns = nextInt();
        int roads = nextInt();
        int[] from = new int[roads];
        int[] to = new int[roads];
        int[] length = new int[roads];
        for (int road = 0; road < roads; road++) {
            from[road] = nextInt() - 1;
            to[road] = nextInt() - 1;
            length[road] = nextInt();
        }
        long[] distance = new long[towns];
        Arrays.fill(distance, 1, towns, UNREACHED);
        shorten(distance, from, to, length);

        int reached = 0;
        long total = 0;
        for (long each : distance) {
            reached += each == UNREACHED ? 0 : 1;
            total += each == UNREACHED ? 0 : each;
        }
        System.out.print(reached);
        System.out.print(' ');
        System.out.println(total);
    }
}
