import java.io.IOException;
import java.io.InputStream;

/**
 * A rolling hash turns each substring into a number, and gets the next from the last in constant time. Time n, whatever
 * m is. Equal hashes are taken for equal substrings: with 61 bits, ten million substrings hold a false pair about once
 * in 46,000 texts, where 32 bits would give thousands in every text.
 */
public class Step4 {
    static final long MODULUS = (1L << 61) - 1;
    static final long BASE = 0x0b5a_d4ec_eda1_ce2aL;

    /** 2^61 is 1 modulo 2^61 - 1, so the high bits of a product are simply added to the low ones. */
    static long multiply(long a, long b) {
        long low = a * b;
        long high = Math.multiplyHigh(a, b) << 3 | low >>> 61;
        return ((low & MODULUS) + high) % MODULUS;
    }

    /** Adds to an open-addressing table, in which 0 marks a free slot. False if the hash was there already. */
    static boolean add(long[] table, long hash) {
        long entry = hash + 1;
        int slot = (int) (multiply(hash, BASE) % table.length);
        while (table[slot] != 0) {
            if (table[slot] == entry) {
                return false;
            }
            slot = slot + 1 == table.length ? 0 : slot + 1;
        }
        table[slot] = entry;
        return true;
    }

    static int countRepeats(byte[] text, int m) {
        long[] seen = new long[text.length + text.length / 2 + 1];
        long hash = 0;
        long leavingWeight = 1;
        int repeats = 0;
        for (int end = 0; end < text.length; end++) {
            hash = (multiply(hash, BASE) + text[end]) % MODULUS;
            if (end < m) {
                leavingWeight = multiply(leavingWeight, BASE);
            } else {
                hash = (hash + MODULUS - multiply(leavingWeight, text[end - m])) % MODULUS;
            }
            if (end >= m - 1 && !add(seen, hash)) {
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
