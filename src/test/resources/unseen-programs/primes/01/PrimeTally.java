import java.util.Scanner;
import java.util.stream.LongStream;

public class PrimeTally {

    /** Every prime above 3 is one away from a multiple of 6. */
    static boolean isPrime(long x) {
        if (x < 4) return x > 1;
        if (x % 2 == 0 || x % 3 == 0) return false;
        for (long k = 6; (k - 1) * (k - 1) <= x; k += 6) {
            if (x % (k - 1) == 0 || x % (k + 1) == 0) return false;
        }
        return true;
    }

    public static void main(String[] args) {
        long n = new Scanner(System.in).nextLong();
        System.out.println(LongStream.range(0, n).filter(PrimeTally::isPrime).count());
    }
}
