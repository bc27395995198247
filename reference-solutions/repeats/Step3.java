import java.io.IOException;
import java.io.InputStream;
import java.util.SplittableRandom;

/**
 * Ternary quicksort splits the positions by one character at a time, and never looks again at a character that a
 * group is known to share. A group still together after m characters is one substring. Time n (m + log n).
 */
public class Step3 {
    static final SplittableRandom PIVOTS = new SplittableRandom(1);

    /** Every comparison of two characters goes through here, so that they can be counted. */
    static int compare(byte a, byte b) {
        return a - b;
    }

    static void swap(int[] positions, int a, int b) {
        int held = positions[a];
        positions[a] = positions[b];
        positions[b] = held;
    }

    /** The repeats among positions[from..to), which agree on their first depth characters. */
    static int countGroup(byte[] text, int m, int[] positions, int from, int to, int depth) {
        int repeats = 0;
        // The middle part is a loop, not a call: m calls deep would overflow the stack.
        for (; to - from > 1 && depth < m; depth++) {
            byte pivot = text[positions[PIVOTS.nextInt(from, to)] + depth];
            int firstEqual = from;
            int firstGreater = to;
            for (int i = from; i < firstGreater; ) {
                int order = compare(text[positions[i] + depth], pivot);
                if (order < 0) {
                    swap(positions, firstEqual++, i++);
                } else if (order > 0) {
                    swap(positions, i, --firstGreater);
                } else {
                    i++;
                }
            }
            repeats += countGroup(text, m, positions, from, firstEqual, depth);
            repeats += countGroup(text, m, positions, firstGreater, to, depth);
            from = firstEqual;
            to = firstGreater;
        }
        return repeats + Math.max(0, to - from - 1);
    }

    static int countRepeats(byte[] text, int m) {
        int[] positions = new int[Math.max(0, text.length - m + 1)];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = i;
        }
        return countGroup(text, m, positions, 0, positions.length, 0);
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
