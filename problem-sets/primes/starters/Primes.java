import java.util.Scanner;

public class Primes {
    static long countPrimesBelow(long n) {
        // Your method goes here.
        return 0;
    }

    public static void main(String[] args) {
        long n = new Scanner(System.in).nextLong();
        System.out.println(countPrimesBelow(n));
    }
}
