import java.io.IOException;
import java.util.Arrays;

/** Bellman-Ford: tries every road, round after round, until none shortens a route. Time t × n. */
public class Step0 {
    static final long UNREACHED = Long.MAX_VALUE / 2;

    static void shorten(long[] distance, int[] from, int[] to, int[] length) {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int road = 0; road < from.length; road++) {
                if (distance[from[road]] + length[road] < distance[to[road]]) {
                    distance[to[road]] = distance[from[road]] + length[road];
                    changed = true;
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
