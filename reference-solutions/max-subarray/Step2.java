import java.io.IOException;

/** The best run lies in the left half, lies in the right half, or crosses the middle. Time n log n. */
public class Step2 {
    static long largestSum(int[] values, int from, int to) {
        if (to - from == 1) {
            return values[from];
        }
        int middle = (from + to) >>> 1;
        long crossing = bestFrom(values, middle - 1, from - 1, -1) + bestFrom(values, middle, to, 1);
        return Math.max(crossing, Math.max(largestSum(values, from, middle), largestSum(values, middle, to)));
    }

    /** The best of the runs that begin at {@code start} and go in one direction. */
    static long bestFrom(int[] values, int start, int stop, int direction) {
        long best = values[start];
        long sum = 0;
        for (int i = start; i != stop; i += direction) {
            sum += values[i];
            best = sum > best ? sum : best;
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
        System.out.println(largestSum(values, 0, values.length));
    }
}
