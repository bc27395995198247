import java.io.IOException;

/** Adds up every run from its beginning. Time n³. */
public class Step0 {
    static long largestSum(int[] values) {
        long best = values[0];
        for (int first = 0; first < values.length; first++) {
            for (int last = first; last < values.length; last++) {
                long sum = 0;
                for (int i = first; i <= last; i++) {
                    sum += values[i];
                }
                best = sum > best ? sum : best;
            }
        }
        return best;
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
        boolean negative = next == '-';
        int value = 0;
        for (next = negative ? nextByte() : next; next >= '0'; next = nextByte()) {
            value = 10 * value + next - '0';
        }
        return negative ? -value : value;
    }

    public static void main(String[] args) throws IOException {
        int[] values = new int[nextInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = nextInt();
        }
        System.out.println(largestSum(values));
    }
}
