import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Factors come in pairs, and the smaller of a pair is at most the square root. Time n^1.5 / log n. */
public class Step2 {
    static boolean isPrime(long candidate) {
        for (long divisor = 2; divisor * divisor <= candidate; divisor++) {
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
