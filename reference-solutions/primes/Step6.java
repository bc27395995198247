import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The segmented sieve with its segments dealt out to threads. Each thread needs √n memory. */
public class Step6 {
    static final int SEGMENT = Integer.getInteger("segment", 1 << 18);
    static final int THREADS =
            Integer.getInteger("threads", Runtime.getRuntime().availableProcessors());

    /** The primes up to the limit, by the plain sieve. */
    static int[] primesUpTo(int limit) {
        boolean[] crossedOut = new boolean[limit + 1];
        int[] primes = new int[limit];
        int found = 0;
        for (int value = 2; value <= limit; value++) {
            if (!crossedOut[value]) {
                primes[found++] = value;
                for (long multiple = (long) value * value; multiple <= limit; multiple += value) {
                    crossedOut[(int) multiple] = true;
                }
            }
        }
        return Arrays.copyOf(primes, found);
    }

    /** A division finds each prime's first multiple, so a segment needs nothing from the one before. */
    static int countSegment(long bottom, int length, int[] primes, boolean[] crossedOut) {
        Arrays.fill(crossedOut, 0, length, false);
        for (int prime : primes) {
            long first = Math.max(prime, (bottom + prime - 1) / prime) * prime;
            for (long offset = first - bottom; offset < length; offset += prime) {
                crossedOut[(int) offset] = true;
            }
        }
        int count = 0;
        for (int offset = 0; offset < length; offset++) {
            count += crossedOut[offset] ? 0 : 1;
        }
        return count;
    }

    static long countShare(int thread, long n, int[] primes) {
        boolean[] crossedOut = new boolean[SEGMENT];
        long count = 0;
        for (long bottom = 2 + (long) thread * SEGMENT; bottom < n; bottom += (long) THREADS * SEGMENT) {
            count += countSegment(bottom, (int) Math.min(SEGMENT, n - bottom), primes, crossedOut);
        }
        return count;
    }

    static long countPrimesBelow(long n) {
        int[] primes = primesUpTo((int) Math.sqrt((double) n) + 1);
        List<CompletableFuture<Long>> shares = new ArrayList<>();
        for (int i = 0; i < THREADS; i++) {
            int thread = i;
            shares.add(CompletableFuture.supplyAsync(
                    () -> countShare(thread, n, primes), task -> new Thread(task).start()));
        }
        long count = 0;
        for (CompletableFuture<Long> share : shares) {
            count += share.join();
        }
        return count;
    }

    public static void main(String[] args) throws IOException {
        String line = new BufferedReader(new InputStreamReader(System.in)).readLine();
        System.out.println(countPrimesBelow(Long.parseLong(line.trim())));
    }
}
