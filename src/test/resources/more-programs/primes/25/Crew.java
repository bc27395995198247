import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.LongAdder;

public class Crew {
    static final int ROWS = 1 << 17;
    static final ThreadLocal<boolean[]> BUFFER = ThreadLocal.withInitial(() -> new boolean[ROWS]);

    /** Counts the primes low + 6 * row below n. */
    static int column(long low, long n, List<Integer> base) {
        int rows = (int) Math.min(ROWS, (n - low + 5) / 6);
        boolean[] out = BUFFER.get();
        Arrays.fill(out, 0, rows, false);
        for (int p : base) {
            long k = Math.max(p, (low + p - 1) / p) * p;
            while ((k - low) % 6 != 0) k += p;
            for (long row = (k - low) / 6; row < rows; row += p) out[(int) row] = true;
        }
        int count = 0;
        for (int row = 0; row < rows; row++) if (!out[row]) count++;
        return count;
    }

    public static void main(String[] args) throws InterruptedException {
        long n = new Scanner(System.in).nextLong();
        List<Integer> base = new ArrayList<>();
        for (int c = 5; (long) c * c < n; c += 2) {
            int d = 3;
            while (d * d <= c && c % d != 0) d += 2;
            if (d * d > c) base.add(c);
        }
        LongAdder total = new LongAdder();
        total.add(n > 3 ? 2 : n > 2 ? 1 : 0);
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        for (long start = 5; start < n; start += 6L * ROWS) {
            long low = start;
            pool.execute(() -> total.add(column(low, n, base) + column(low + 2, n, base)));
        }
        pool.shutdown();
        pool.awaitTermination(1, TimeUnit.DAYS);
        System.out.println(total);
    }
}
