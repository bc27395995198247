import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

/** A smallest factor is always prime, so it divides only by the primes found so far. Time n^1.5 / log² n. */
public class Step3 {
    static boolean isPrime(long candidate, long[] primes, int found) {
        for (int i = 0; i < found && primes[i] * primes[i] <= candidate; i++) {
            if (candidate % primes[i] == 0) {
                return false;
            }
        }
        return true;
    }

    static long countPrimesBelow(long n) {
        long[] primes = new long[16];
        int found = 0;
        for (long candidate = 2; candidate < n; candidate++) {
            if (isPrime(candidate, primes, found)) {
                if (found == primes.length) {
                    primes = Arrays.copyOf(primes, 2 * found);
                }
                primes[found++] = candidate;
            }
        }
        return found;
    }

    public static void main(String[] args) throws IOException {
        String line = new BufferedReader(new InputStreamReader(System.in)).readLine();
        System.out.println(countPrimesBelow(Long.parseLong(line.trim())));
    }
}
