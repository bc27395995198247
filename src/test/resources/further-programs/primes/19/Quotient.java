import java.util.Scanner;

public class Quotient {
    public static void main(String[] args) {
        long x = new Scanner(System.in).nextLong() - 1;
        if (x < 2) { System.out.println(0); return; }
        int root = (int) Math.sqrt(x);
        long[] low = new long[root + 2], high = new long[root + 2];
        for (int i = 1; i <= root; i++) {
            low[i] = i - 1;
            high[i] = i == 1 ? x - 1 : (int) (x / i) - 1;
        }
        for (int p = 2; p <= root; p++) {
            if (low[p] == low[p - 1]) continue;
            long before = low[p - 1], square = (long) p * p;
            for (int i = 1; i <= Math.min(root, x / square); i++) {
                long d = (long) i * p;
                high[i] -= (d <= root ? high[(int) d] : low[(int) (x / d)]) - before;
            }
            for (int i = root; i >= square; i--) low[i] -= low[i / p] - before;
        }
        System.out.println(high[1]);
    }
}
