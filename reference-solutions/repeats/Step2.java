import java.io.IOException;
import java.io.InputStream;

/** Sorts the positions by their next m characters, which puts equal substrings side by side. Time n log² n. */
public class Step2 {
    /** Every comparison of two characters goes through here, so that they can be counted. */
    static int compare(byte a, byte b) {
        return a - b;
    }

    static int compareSubstrings(byte[] text, int a, int b, int m) {
        for (int offset = 0; offset < m; offset++) {
            int order = compare(text[a + offset], text[b + offset]);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    /** A merge sort, since the JDK sorts with a comparator only objects, at five times the memory. */
    static void sort(byte[] text, int m, int[] positions, int[] spare, int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        sort(text, m, positions, spare, from, middle);
        sort(text, m, positions, spare, middle, to);
        int left = from;
        int right = middle;
        for (int i = from; i < to; i++) {
            boolean takeLeft = right == to
                    || (left < middle && compareSubstrings(text, positions[left], positions[right], m) <= 0);
            spare[i] = takeLeft ? positions[left++] : positions[right++];
        }
        System.arraycopy(spare, from, positions, from, to - from);
    }

    static int countRepeats(byte[] text, int m) {
        int[] positions = new int[Math.max(0, text.length - m + 1)];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = i;
        }
        sort(text, m, positions, new int[positions.length], 0, positions.length);
        int repeats = 0;
        for (int i = 1; i < positions.length; i++) {
            if (compareSubstrings(text, positions[i - 1], positions[i], m) == 0) {
                repeats++;
            }
        }
        return repeats;
    }

    static String readLine(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
            line.append((char) next);
        }
        return line.toString().trim();
    }

    public static void main(String[] args) throws IOException {
        String[] sizes = readLine(System.in).split(" ");
        byte[] text = new byte[Integer.parseInt(sizes[0])];
        // Reading in pieces spares the JDK a second buffer as large as the text.
        for (int from = 0; from < text.length; from += 1 << 16) {
            System.in.readNBytes(text, from, Math.min(1 << 16, text.length - from));
        }
        System.out.println(countRepeats(text, Integer.parseInt(sizes[1])));
    }
}
