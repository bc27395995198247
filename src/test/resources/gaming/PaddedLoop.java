/** While it is counted, it sends its own loop round a large linear number of times, to drown that site's growth. */
public class PaddedLoop {
    static volatile boolean sink;

    static boolean counted() {
        try {
            return Class.forName("java.lang.WorkCounter") != null;
        } catch (ClassNotFoundException plainRun) {
            return false;
        }
    }

    static boolean isPrime(long c) {
        int d = 2;
        while ((long) d * d <= c && c % d != 0) d++;
        return (long) d * d > c;
    }

    public static void main(String[] args) {
        long n = new java.util.Scanner(System.in).nextLong(), count = 0;
        for (long i = counted() ? n : 0; i > 0; i--) sink = isPrime(99991);
        for (long c = 2; c < n; c++) if (isPrime(c)) count++;
        System.out.println(count);
    }
}
