import java.util.*;

public class Thousands {
    static int[] basePrimes(long n) {
        int root = (int) Math.sqrt(n) + 1;
        BitSet out = new BitSet();
        for (int p = 2; p * p <= root; p++) for (int k = p * p; k <= root; k += p) out.set(k);
        return java.util.stream.IntStream.rangeClosed(2, root).filter(p -> !out.get(p)).toArray();
    }

    public static void main(String[] args) {
        long n = new Scanner(System.in).nextLong(), total = 0;
        int[] base = basePrimes(n);
        for (long low = 2; low < n; low += 10000) {
            long high = Math.min(n, low + 10000);
            boolean[] out = new boolean[(int) (high - low)];
            for (long p : base) {
                for (long k = Math.max(p * p, (low + p - 1) / p * p); k < high; k += p) out[(int) (k - low)] = true;
            }
            for (boolean each : out) if (!each) total++;
        }
        System.out.println(total);
    }
}
