import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Gives up on a candidate at its first factor, so only the primes cost much. Time n² / log n. */
public class Step1 {
    static boolean isPrime(long candidate) {
        for (long divisor = 2; divisor < candidate; divisor++) {
            if (candidate % divisor == 0) {
                return false;
            }
        }
        return true;
    }

    static long countPrimesBelow(long n) {
        long primes = 0;
        for (long candidate = 2; candidate < n; candidate++) {
            if (isPrime(candidate)) {
                primes++;
            }
        }
        return primes;
    }

    public static void main(String[] args) throws IOException {
        String line = new BufferedReader(new InputStreamReader(System.in)).readLine();
        System.out.println(countPrimesBelow(Long.parseLong(line.trim())));
    }
}
