import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Tries every divisor of every candidate, even after one has divided it. Time n². */
public class Step0 {
    static long countPrimesBelow(long n) {
        long primes = 0;
        for (long candidate = 2; candidate < n; candidate++) {
            boolean prime = true;
            for (long divisor = 2; divisor < candidate; divisor++) {
                if (candidate % divisor == 0) {
                    prime = false;
                }
            }
            if (prime) {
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
