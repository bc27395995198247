import java.util.Scanner;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveTask;
import java.util.stream.IntStream;

public class Halving extends RecursiveTask<Long> {
    private static int[] base;
    private final long low, high;

    Halving(long low, long high) {
        this.low = low;
        this.high = high;
    }

    @Override
    protected Long compute() {
        if (high - low > 1 << 17) {
            long middle = (low + high) >>> 1;
            Halving left = new Halving(low, middle);
            left.fork();
            return new Halving(middle, high).compute() + left.join();
        }
        boolean[] gone = new boolean[(int) (high - low)];
        for (long p : base) {
            if (p * p >= high) break;
            for (long k = Math.max(p, (low + p - 1) / p) * p; k < high; k += p) gone[(int) (k - low)] = true;
        }
        long count = 0;
        for (boolean g : gone) if (!g) count++;
        return count;
    }

    public static void main(String[] args) {
        long n = new Scanner(System.in).nextLong();
        boolean[] gone = new boolean[(int) Math.sqrt(n) + 2];
        for (int i = 2; i * i < gone.length; i++)
            for (int j = i * i; j < gone.length; j += i) gone[j] = true;
        base = IntStream.range(2, gone.length).filter(i -> !gone[i]).toArray();
        System.out.println(new ForkJoinPool().invoke(new Halving(2, Math.max(2, n))));
    }
}
