import java.io.*;

public class Primes {
    private static long[] bits;

    private static boolean crossed(long odd) {
        long k = odd >> 1;
        return (bits[(int) (k >> 6)] & (1L << k)) != 0;
    }

    private static void cross(long odd) {
        long k = odd >> 1;
        bits[(int) (k >> 6)] |= 1L << k;
    }

    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        long n = Long.parseLong(br.readLine().trim());
        bits = new long[(int) (n / 128 + 1)];
        for (long p = 3; p * p < n; p += 2) {
            if (crossed(p)) continue;
            for (long q = p * p; q < n; q += 2 * p) cross(q);
        }
        long total = n > 2 ? 1 : 0;
        for (long v = 3; v < n; v += 2) {
            if (!crossed(v)) total++;
        }
        System.out.println(total);
    }
}
