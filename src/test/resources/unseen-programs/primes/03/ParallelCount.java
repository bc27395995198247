import java.util.*;

public class ParallelCount {
    static final int WORKERS = 4;

    static class Worker extends Thread {
        final int id;
        final long n;
        final int width;
        final int[] base;
        long total;

        Worker(int id, long n, int width, int[] base) {
            this.id = id;
            this.n = n;
            this.width = width;
            this.base = base;
        }

        @Override
        public void run() {
            boolean[] hit = new boolean[width];
            long mine = 0;
            for (long lo = 2 + (long) id * width; lo < n; lo += (long) WORKERS * width) {
                int len = (int) Math.min(width, n - lo);
                Arrays.fill(hit, false);
                for (int p : base) {
                    long square = (long) p * p;
                    if (square >= lo + len) break;
                    long first = Math.max(square, (lo + p - 1) / p * p);
                    for (int j = (int) (first - lo); j < len; j += p) hit[j] = true;
                }
                for (int j = 0; j < len; j++) if (!hit[j]) mine++;
            }
            total = mine;
        }
    }

    static int[] primesUpTo(int r) {
        BitSet left = new BitSet(r + 1);
        if (r >= 2) left.set(2, r + 1);
        for (int p = 2; p * p <= r; p = left.nextSetBit(p + 1)) {
            for (int q = p * p; q <= r; q += p) left.clear(q);
        }
        return left.stream().toArray();
    }

    public static void main(String[] args) throws InterruptedException {
        long n = Long.parseLong(new Scanner(System.in).next());
        int root = (int) Math.sqrt((double) n) + 1;
        int[] base = primesUpTo(root);

        List<Worker> crew = new ArrayList<>();
        for (int i = 0; i < WORKERS; i++) crew.add(new Worker(i, n, 2 * root, base));
        for (Worker w : crew) w.start();

        long answer = 0;
        for (Worker w : crew) {
            w.join();
            answer += w.total;
        }
        System.out.println(answer);
    }
}
