import java.util.Scanner;
import java.util.stream.IntStream;
public class Primes {
    static boolean isPrime(int c) {
        if (c % 2 == 0) return c == 2;
        return IntStream.iterate(3, d -> d <= c / 2, d -> d + 2).noneMatch(d -> c % d == 0);
    }
    public static void main(String[] args) {
        int n = new Scanner(System.in).nextInt();
        System.out.println(IntStream.range(2, n).filter(Primes::isPrime).count());
    }
}
