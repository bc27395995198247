import java.util.*;

public class Main {
    static final int BLOCK = 1 << 17;

    // bit i stands for the odd number 2i+1
    static int countBelow(int n) {
        if (n <= 2) return 0;
        int odds = n / 2;
        BitSet composite = new BitSet(odds);
        composite.set(0);

        // segmented, so that the bits being set stay in the cache
        for (int from = 0; from < odds; from += BLOCK) {
            int to = Math.min(odds, from + BLOCK);
            for (int i = 1; 2L * i * (i + 1) < to; i = composite.nextClearBit(i + 1)) {
                int p = 2 * i + 1;
                int j = 2 * i * (i + 1);
                if (j < from) j += (from - j + p - 1) / p * p;
                for (; j < to; j += p) composite.set(j);
            }
        }
        return 1 + odds - composite.cardinality();
    }

    public static void main(String[] args) throws Exception {
        String input = new String(System.in.readAllBytes()).strip();
        System.out.println(countBelow(Integer.parseInt(input)));
    }
}
