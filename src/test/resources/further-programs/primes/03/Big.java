import java.math.BigInteger;
import java.util.Scanner;

public class Big {
    static boolean prime(BigInteger c) {
        for (BigInteger d = BigInteger.TWO; d.compareTo(c) < 0; d = d.add(BigInteger.ONE)) {
            if (c.mod(d).signum() == 0) return false;
        }
        return true;
    }

    public static void main(String[] args) {
        long n = new Scanner(System.in).nextLong(), total = 0;
        for (long c = 2; c < n; c++) {
            if (prime(BigInteger.valueOf(c))) total++;
        }
        System.out.println(total);
    }
}
