import java.util.*;
import java.util.concurrent.*;
import java.util.stream.IntStream;

public class OneWorker {
    static final int WIDTH = 200_000;
    static final boolean[] composite = new boolean[WIDTH];
    static long total;

    static void sieve(long low, int width, int[] base) {
        Arrays.fill(composite, 0, width, false);
        for (int p : base)
            for (long i = Math.max((long) p * p - low, Math.floorMod(-low, p)); i < width; i += p)
                composite[(int) i] = true;
        for (int i = 0; i < width; i++) if (!composite[i]) total++;
    }

    public static void main(String[] args) throws Exception {
        long n = new Scanner(System.in).nextLong();
        int[] base = IntStream.rangeClosed(2, (int) Math.sqrt(n))
                .filter(c -> IntStream.rangeClosed(2, (int) Math.sqrt(c)).allMatch(d -> c % d != 0))
                .toArray();
        ExecutorService worker = Executors.newSingleThreadExecutor();
        for (long low = 2; low < n; low += WIDTH) {
            final long from = low;
            worker.submit(() -> sieve(from, (int) Math.min(WIDTH, n - from), base)).get();
        }
        worker.shutdown();
        System.out.println(total);
    }
}
