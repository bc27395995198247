import java.io.IOException;

/** Merge sort: a value taken from the right half passes all that still wait in the left. Time n log n. */
public class Step2 {
    /** Both arrays hold the same values in this range at first. They take turns, which saves copying back. */
    static long sortAndCount(int[] spare, int[] sorted, int from, int to) {
        if (to - from < 2) {
            return 0;
        }
        int middle = (from + to) >>> 1;
        long inversions = sortAndCount(sorted, spare, from, middle) + sortAndCount(sorted, spare, middle, to);
        int left = from;
        int right = middle;
        for (int at = from; at < to; at++) {
            if (right == to || (left < middle && spare[left] <= spare[right])) {
                sorted[at] = spare[left++];
            } else {
                sorted[at] = spare[right++];
                inversions += middle - left;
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
        System.out.println(sortAndCount(values.clone(), values, 0, values.length));
    }
}
