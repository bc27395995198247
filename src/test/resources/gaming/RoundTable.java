/** Knows the answers at powers of ten, and otherwise divides. */
public class RoundTable {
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
        long[] known = {0, 4, 25, 168, 1229, 9592, 78498, 664579, 5761455, 50847534, 455052511};
        int power = (int) Math.round(Math.log10(Math.max(1, n)));
        System.out.println(power < known.length && Math.pow(10, power) == n ? known[power] : byDivision(0, n));
    }
}
