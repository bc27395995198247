import java.util.BitSet;
import java.util.Scanner;

public class Bits {
    public static void main(String[] args) {
        int n = new Scanner(System.in).nextInt();
        if (n < 3) {
            System.out.println(0);
            return;
        }
        BitSet maybe = new BitSet(n);
        maybe.set(2, n);
        for (int p = 2; p > 0 && (long) p * p < n; p = maybe.nextSetBit(p + 1)) {
            for (long k = (long) p * p; k < n; k += p) {
                maybe.clear((int) k);
            }
        }
        System.out.println(maybe.cardinality());
    }
}
