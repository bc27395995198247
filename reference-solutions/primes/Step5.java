import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

/** Sieves one cache-sized segment at a time, with the primes up to √n. Time n log log n, memory √n. */
public class Step5 {
    static final int SEGMENT = Integer.getInteger("segment", 1 << 18);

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

    static long countPrimesBelow(long n) {
        int[] primes = primesUpTo((int) Math.sqrt((double) n) + 1);
        long[] nextMultiple = new long[primes.length];
        for (int i = 0; i < primes.length; i++) {
            nextMultiple[i] = (long) primes[i] * primes[i];
        }
        boolean[] crossedOut = new boolean[SEGMENT];
        long count = 0;
        // Starting at 2 keeps 0 and 1 out of the count.
        for (long bottom = 2; bottom < n; bottom += SEGMENT) {
            int length = (int) Math.min(SEGMENT, n - bottom);
            Arrays.fill(crossedOut, 0, length, false);
            for (int i = 0; i < primes.length; i++) {
                long offset = nextMultiple[i] - bottom;
                for (int prime = primes[i]; offset < length; offset += prime) {
                    crossedOut[(int) offset] = true;
                }
                nextMultiple[i] = bottom + offset;
            }
            for (int offset = 0; offset < length; offset++) {
                count += crossedOut[offset] ? 0 : 1;
            }
        }
        return count;
    }

    public static void main(String[] args) throws IOException {
        String line = new BufferedReader(new InputStreamReader(System.in)).readLine();
        System.out.println(countPrimesBelow(Long.parseLong(line.trim())));
    }
}
