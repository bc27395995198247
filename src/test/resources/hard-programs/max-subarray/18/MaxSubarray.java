import java.math.BigInteger;
import java.util.Scanner;
public class MaxSubarray {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt();
        BigInteger here = in.nextBigInteger(), best = here;
        for (int i = 1; i < n; i++) {
            here = here.max(BigInteger.ZERO).add(in.nextBigInteger());
            best = best.max(here);
        }
        System.out.println(best);
    }
}
