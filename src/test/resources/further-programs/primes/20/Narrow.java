import java.util.*;

public class Narrow {
    static int[] basePrimes(long n) {
        int root = (int) Math.sqrt(n) + 1;
        BitSet out = new BitSet();
        for (int p = 2; p * p <= root; p++) for (int k = p * p; k <= root; k += p) out.set(k);
        return java.util.stream.IntStream.rangeClosed(2, root).filter(p -> !out.get(p)).toArray();
    }

    static long between(long from, long to, int[] base) {
        boolean[] out = new boolean[1 << 18];
        long total = 0;
        for (long low = from; low < to; low += out.length) {
            int size = (int) Math.min(out.length, to - low);
            Arrays.fill(out, false);
            for (long p : base) {
                for (long k = Math.max(p * p, (low + p - 1) / p * p) - low; k < size; k += p) out[(int) k] = true;
            }
            for (int i = 0; i < size; i++) if (!out[i]) total++;
        }
        return total;
    }

    public static void main(String[] args) {
        int n = new Scanner(System.in).nextInt();
        System.out.println(between(2, n, basePrimes(n)));
    }
}
