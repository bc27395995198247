import java.util.*;

public class Windows {
    private static final int ODDS = 1 << 17;

    public static void main(String[] args) {
        long n = new Scanner(System.in).nextLong();
        TreeSet<Integer> base = new TreeSet<>();
        for (int i = 3; (long) i * i < n; i += 2) base.add(i);
        for (Integer p = base.ceiling(3); p != null; p = base.higher(p))
            for (long k = (long) p * p; k <= base.last(); k += 2 * p) base.remove((int) k);

        long total = n > 2 ? 1 : 0;
        for (long low = 3; low < n; low += 2L * ODDS) {
            int size = (int) Math.min(ODDS, (n - low + 1) / 2);
            BitSet composite = new BitSet(size);
            for (int p : base) {
                long factor = Math.max(p, (low + p - 1) / p) | 1;
                for (long i = (factor * p - low) / 2; i < size; i += p) composite.set((int) i);
            }
            total += size - composite.cardinality();
        }
        System.out.println(total);
    }
}
