import java.math.BigInteger;
import java.util.Scanner;

public class Fermat {
    public static void main(String[] args) {
        long n = new Scanner(System.in).nextLong();
        long count = n > 2 ? 1 : 0;
        for (long c = 3; c < n; c += 2) {
            BigInteger big = BigInteger.valueOf(c);
            if (BigInteger.TWO.modPow(big.subtract(BigInteger.ONE), big).equals(BigInteger.ONE)) count++;
        }
        System.out.println(count);
    }
}
