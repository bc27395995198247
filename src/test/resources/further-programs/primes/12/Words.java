import java.util.Scanner;

public class Words {
    public static void main(String[] args) {
        long n = new Scanner(System.in).nextLong();
        if (n < 3) { System.out.println(0); return; }
        long odds = n / 2;
        long[] out = new long[(int) (odds / 64 + 1)];
        for (long p = 3; p * p < n; p += 2) {
            if ((out[(int) (p >> 7)] >> (p >> 1) & 1) != 0) continue;
            for (long k = p * p / 2; k < odds; k += p) out[(int) (k >> 6)] |= 1L << k;
        }
        long total = odds;
        for (long word : out) total -= Long.bitCount(word);
        System.out.println(total);
    }
}
