import java.util.*;
import java.util.concurrent.*;

public class PoolOfTesters {
    record Slice(long first, long stride, long limit) implements Callable<Long> {
        @Override
        public Long call() {
            long found = 0;
            candidates:
            for (long c = first; c < limit; c += stride) {
                for (long d = 3; d * d <= c; d += 2) {
                    if (c % d == 0) continue candidates;
                }
                found++;
            }
            return found;
        }
    }

    public static void main(String[] args) throws Exception {
        long n = new Scanner(System.in).nextLong();
        ExecutorService pool = Executors.newFixedThreadPool(4);
        List<Slice> slices = new ArrayList<>();
        for (int i = 0; i < 4; i++) slices.add(new Slice(3 + 2 * i, 8, n));
        long total = n > 2 ? 1 : 0;
        for (Future<Long> part : pool.invokeAll(slices)) total += part.get();
        pool.shutdown();
        System.out.println(total);
    }
}
