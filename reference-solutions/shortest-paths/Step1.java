import java.io.IOException;
import java.util.Arrays;

/** Dijkstra's method: settles the nearest town, found by a scan, and tries each road once. Time t² + n. */
public class Step1 {
    static final long UNREACHED = Long.MAX_VALUE / 2;

    static void shorten(long[] distance, int[] from, int[] to, int[] length) {
        // Each town has a linked list of the roads that leave it.
        int[] firstRoad = new int[distance.length];
        int[] nextRoad = new int[from.length];
        Arrays.fill(firstRoad, -1);
        for (int road = 0; road < from.length; road++) {
            nextRoad[road] = firstRoad[from[road]];
            firstRoad[from[road]] = road;
        }

        boolean[] settled = new boolean[distance.length];
        for (int town = 0; town >= 0; town = nearest(distance, settled)) {
            settled[town] = true;
            for (int road = firstRoad[town]; road >= 0; road = nextRoad[road]) {
                distance[to[road]] = Math.min(distance[to[road]], distance[town] + length[road]);
            }
        }
    }

    /** -1 when every town that can be reached is settled. */
    static int nearest(long[] distance, boolean[] settled) {
        int nearest = -1;
        long least = UNREACHED;
        for (int town = 0; town < distance.length; town++) {
            if (!settled[town] && distance[town] < least) {
                nearest = town;
                least = distance[town];
            }
        }
        return nearest;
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
