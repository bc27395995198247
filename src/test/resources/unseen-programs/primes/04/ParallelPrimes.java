import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

public class ParallelPrimes {
    private static final int WORKERS = 4;

    private record Worker(int id, long n, int width, int[] base) implements Callable<Long> {
        @Override
        public Long call() {
            boolean[] struck = new boolean[width];
            long found = 0;
            for (long low = 2 + (long) id * width; low < n; low += (long) WORKERS * width) {
                int length = (int) Math.min(width, n - low);
                Arrays.fill(struck, false);
                for (long p : base) {
                    if (p * p >= low + length) {
                        break;
                    }
                    long first = Math.max(p * p, (low + p - 1) / p * p);
                    for (long k = first - low; k < length; k += p) {
                        struck[(int) k] = true;
                    }
                }
                for (int k = 0; k < length; k++) {
                    if (!struck[k]) {
                        found++;
                    }
                }
            }
            return found;
        }
    }

    private static int[] primesUpTo(int max) {
        boolean[] struck = new boolean[max + 1];
        for (int i = 2; i * i <= max; i++) {
            if (!struck[i]) {
                for (int j = i * i; j <= max; j += i) {
                    struck[j] = true;
                }
            }
        }
        return IntStream.rangeClosed(2, max).filter(i -> !struck[i]).toArray();
    }

    public static void main(String[] args) throws Exception {
        long n = new Scanner(System.in).nextLong();
        int root = (int) Math.sqrt(n) + 1;
        int[] base = primesUpTo(root);

        List<Worker> workers = new ArrayList<>();
        for (int id = 0; id < WORKERS; id++) {
            workers.add(new Worker(id, n, Math.max(root, 4096), base));
        }
        ExecutorService pool = Executors.newFixedThreadPool(WORKERS);
        long sum = 0;
        for (Future<Long> part : pool.invokeAll(workers)) {
            sum += part.get();
        }
        pool.shutdown();
        System.out.println(sum);
    }
}
