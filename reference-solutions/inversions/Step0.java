import java.io.IOException;

/** Looks at every pair. Time n². */
public class Step0 {
    static long countInversions(int[] values) {
        long inversions = 0;
        for (int later = 1; later < values.length; later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                inversions += values[earlier] > values[later] ? 1 : 0;
            }
        }
        return inversions;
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
        int[] values = new int[nextInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = nextInt();
        }
        System.out.println(countInversions(values));
    }
}
