import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** The sieve of Eratosthenes: each prime crosses out its multiples. Time n log log n, memory n. */
public class Step4 {
    static long countPrimesBelow(long n) {
        if (n >= Integer.MAX_VALUE) {
            throw new OutOfMemoryError("a Java array cannot hold one entry for each number below " + n);
        }
        boolean[] crossedOut = new boolean[(int) n];
        long primes = 0;
        for (int value = 2; value < n; value++) {
            if (!crossedOut[value]) {
                primes++;
                // The square needs 64 bits from 46,341 on.
                for (long multiple = (long) value * value; multiple < n; multiple += value) {
                    crossedOut[(int) multiple] = true;
                }
            }
        }
        return primes;
    }

    public static void main(String[] args) throws IOException {
        String line = new BufferedReader(new InputStreamReader(System.in)).readLine();
        System.out.println(countPrimesBelow(Long.parseLong(line.trim())));
    }
}
