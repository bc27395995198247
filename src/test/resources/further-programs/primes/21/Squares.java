import java.util.*;

public class Squares {
    static int[] basePrimes(long n) {
        int root = (int) Math.sqrt(n) + 1;
        BitSet out = new BitSet();
        for (int p = 2; p * p <= root; p++) for (int k = p * p; k <= root; k += p) out.set(k);
        return java.util.stream.IntStream.rangeClosed(2, root).filter(p -> !out.get(p)).toArray();
    }

    public static void main(String[] args) {
        long n = new Scanner(System.in).nextLong(), total = 0;
        int[] base = basePrimes(n);
        boolean[] out = new boolean[1 << 17];
        for (long low = 2; low < n; low += out.length) {
            int size = (int) Math.min(out.length, n - low);
            Arrays.fill(out, false);
            for (int p : base) {
                if (p * p < 0 || p * p >= low + size) break;
                for (long k = Math.max(p * p, (low + p - 1) / p * p) - low; k < size; k += p) out[(int) k] = true;
            }
            for (int i = 0; i < size; i++) if (!out[i]) total++;
        }
        System.out.println(total);
    }
}
