import java.util.Scanner;

/** A made-up student's doubtful attempt: it is right, but the loop that timed it at home was left in. */
public class StillTiming {
    static final int ROUNDS = 100;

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
        for (int round = 0; round < ROUNDS; round++) {
            for (long candidate = 2; candidate < n; candidate++) {
                if (isPrime(candidate)) {
                    primes++;
                }
            }
        }
        System.out.println(primes / ROUNDS);
    }
}
