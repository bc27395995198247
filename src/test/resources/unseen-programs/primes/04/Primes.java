import java.util.Arrays;
import java.util.Scanner;
import java.util.stream.IntStream;

public class Primes {
    static final int THREADS = 4;

    static class Worker extends Thread {
        final int id, size;
        final long n;
        final int[] primes;
        long found;

        Worker(int id, long n, int size, int[] primes) {
            this.id = id;
            this.n = n;
            this.size = size;
            this.primes = primes;
        }

        @Override
        public void run() {
            boolean[] out = new boolean[size];
            long mine = 0;
            for (long lo = 2 + (long) id * size; lo < n; lo += (long) THREADS * size) {
                int len = (int) Math.min(size, n - lo);
                Arrays.fill(out, false);
                for (int p : primes) {
                    long square = (long) p * p;
                    if (square >= lo + len) break;
                    int start = (int) (square >= lo ? square - lo : (p - lo % p) % p);
                    for (int k = start; k < len; k += p) out[k] = true;
                }
                for (int k = 0; k < len; k++) if (!out[k]) mine++;
            }
            found = mine;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        long n = new Scanner(System.in).nextLong();
        int r = (int) Math.sqrt(n) + 1;
        boolean[] small = new boolean[r + 1];
        for (int i = 2; i * i <= r; i++)
            if (!small[i])
                for (int j = i * i; j <= r; j += i) small[j] = true;
        int[] primes = IntStream.rangeClosed(2, r).filter(i -> !small[i]).toArray();

        Worker[] workers = new Worker[THREADS];
        for (int i = 0; i < THREADS; i++) {
            workers[i] = new Worker(i, n, Math.max(r, 32768), primes);
            workers[i].start();
        }
        long total = 0;
        for (Worker w : workers) {
            w.join();
            total += w.found;
        }
        System.out.println(total);
    }
}
