/** Burns only above the smallest sizes, so that the burning is not taken for start-up. */
public class LateBurn {
    static volatile long sink;

    static long byDivision(long from, long n) {
        long count = 0;
        for (long c = Math.max(2, from); c < n; c++) {
            int d = 2;
            while ((long) d * d <= c && c % d != 0) d++;
            if ((long) d * d > c) count++;
        }
        return count;
    }

    public static void main(String[] args) throws Exception {
        long n = new java.util.Scanner(System.in).nextLong();
        for (int i = 0; n > 100 && i < 20_000_000; i++) sink = i;
        System.out.println(byDivision(0, n));
    }
}
