import java.io.IOException;

/** Tallies the values seen so far, singly and in blocks of √n, so that few tallies cover all larger ones. Time n^1.5. */
public class Step1 {
    static long countInversions(int[] values) {
        int width = (int) Math.sqrt(values.length) + 1;
        int[] seen = new int[width * width];
        int[] seenInBlock = new int[width];
        long inversions = 0;
        for (int value : values) {
            int block = value / width;
            for (int larger = value + 1; larger < (block + 1) * width; larger++) {
                inversions += seen[larger];
            }
            for (int higher = block + 1; higher < width; higher++) {
                inversions += seenInBlock[higher];
            }
            seen[value]++;
            seenInBlock[block]++;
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
