import java.io.IOException;
import java.io.InputStream;

/** Leaves a pair at its first difference, and a position at its first match. Time n² on ordinary text. */
public class Step1 {
    /** Every comparison of two characters goes through here, so that they can be counted. */
    static int compare(byte a, byte b) {
        return a - b;
    }

    static boolean same(byte[] text, int a, int b, int m) {
        for (int offset = 0; offset < m; offset++) {
            if (compare(text[a + offset], text[b + offset]) != 0) {
                return false;
            }
        }
        return true;
    }

    static int countRepeats(byte[] text, int m) {
        int repeats = 0;
        for (int position = 1; position <= text.length - m; position++) {
            for (int earlier = 0; earlier < position; earlier++) {
                if (same(text, earlier, position, m)) {
                    repeats++;
                    break;
                }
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
