import java.util.Scanner;

/** A made-up student's failed attempt: it counts n itself, when only the primes below n are wanted. */
public class CountsTheLimit {
    static boolean isPrime(long candidate) {
        for (long divisor = 2; divisor * divisor <= candidate; divisor++) {
            if (candidate % divisor == 0) {
                return false;
            }
        }
        return true;
    }

    public static void main(String[] args) {
        long n = new Scanner(System.in).nextLong();
        long primes = 0;
        for (long candidate = 2; candidate <= n; candidate++) {
            if (isPrime(candidate)) {
                primes++;
            }
        }
        System.out.println(primes);
    }
}
