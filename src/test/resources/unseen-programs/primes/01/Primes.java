import java.util.Scanner;

public class Primes {
    static boolean isPrime(long number) {
        for (long d = 2; d < number; d++) {
            if (number % d == 0) {
                return false;
            }
        }
        return true;
    }

    public static void main(String[] args) {
        Scanner keyboard = new Scanner(System.in);
        long n = keyboard.nextLong();
        long count = 0;
        for (long i = 2; i < n; i++) {
            if (isPrime(i)) {
                count++;
            }
        }
        System.out.println(count);
    }
}
