import java.util.*;

public class Eight implements Runnable {
    static final int SEGMENT = 1 << 23;
    static long n, next = 2, total;
    static int[] base;

    static int[] basePrimes(long n) {
        int root = (int) Math.sqrt(n) + 1;
        BitSet out = new BitSet();
        for (int p = 2; p * p <= root; p++) for (int k = p * p; k <= root; k += p) out.set(k);
        return java.util.stream.IntStream.rangeClosed(2, root).filter(p -> !out.get(p)).toArray();
    }

    static synchronized long take() { next += SEGMENT; return next - SEGMENT; }
    static synchronized void give(long found) { total += found; }

    public void run() {
        boolean[] out = new boolean[SEGMENT];
        for (long low = take(); low < n; low = take()) {
            int size = (int) Math.min(SEGMENT, n - low), found = 0;
            Arrays.fill(out, 0, size, false);
            for (long p : base) {
                for (long k = Math.max(p * p, (low + p - 1) / p * p) - low; k < size; k += p) out[(int) k] = true;
            }
            for (int i = 0; i < size; i++) if (!out[i]) found++;
            give(found);
        }
    }

    public static void main(String[] args) throws InterruptedException {
        n = new Scanner(System.in).nextLong();
        base = basePrimes(n);
        Thread[] crew = new Thread[8];
        for (int i = 0; i < crew.length; i++) (crew[i] = new Thread(new Eight())).start();
        for (Thread each : crew) each.join();
        System.out.println(total);
    }
}
