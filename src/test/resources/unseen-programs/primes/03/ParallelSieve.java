import java.util.*;

public class ParallelSieve {
    static final int SPAN = 1 << 16;
    static final int WORKERS = 4;

    static class Worker extends Thread {
        final int id;
        final long n;
        final int[] base;
        long found;

        Worker(int id, long n, int[] base) {
            this.id = id;
            this.n = n;
            this.base = base;
        }

        @Override
        public void run() {
            boolean[] crossed = new boolean[SPAN];
            long mine = 0;
            for (long lo = 2 + (long) id * SPAN; lo < n; lo += (long) WORKERS * SPAN) {
                int len = (int) Math.min(SPAN, n - lo);
                Arrays.fill(crossed, false);
                for (int p : base) {
                    long square = (long) p * p;
                    if (square >= lo + len) break;
                    long first = Math.max(square, (lo + p - 1) / p * p);
                    for (int j = (int) (first - lo); j < len; j += p) crossed[j] = true;
                }
                for (int j = 0; j < len; j++) if (!crossed[j]) mine++;
            }
            found = mine;
        }
    }

    static int[] primesUpTo(int r) {
        boolean[] out = new boolean[r + 1];
        int[] list = new int[r + 1];
        int size = 0;
        for (int i = 2; i <= r; i++) {
            if (out[i]) continue;
            list[size++] = i;
            for (int j = 2 * i; j <= r; j += i) out[j] = true;
        }
        return Arrays.copyOf(list, size);
    }

    public static void main(String[] args) throws InterruptedException {
        long n = new Scanner(System.in).nextLong();
        int[] base = primesUpTo((int) Math.sqrt(n) + 1);
        List<Worker> team = new ArrayList<>();
        for (int i = 0; i < WORKERS; i++) team.add(new Worker(i, n, base));
        for (Worker w : team) w.start();
        long total = 0;
        for (Worker w : team) {
            w.join();
            total += w.found;
        }
        System.out.println(total);
    }
}
