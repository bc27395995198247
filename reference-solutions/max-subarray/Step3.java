import java.io.IOException;

/** Kadane's scan: the best run that ends here either extends the one before or starts afresh. Time n. */
public class Step3 {
    static long largestSum(int[] values) {
        long best = values[0];
        long endingHere = 0;
        for (int value : values) {
            endingHere = Math.max(endingHere, 0) + value;
            best = Math.max(best, endingHere);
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
