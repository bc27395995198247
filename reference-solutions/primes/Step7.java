import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/**
 * Lucy_Hedgehog's method counts what a sieve would leave without listing it. It needs that count only up to the values
 * x / k, and there are about 2√x of those. Time n^0.75 / log n, memory √n.
 */
public class Step7 {
    static long countPrimesBelow(long n) {
        long x = n - 1;
        if (x < 2) {
            return 0;
        }
        int root = (int) Math.sqrt((double) x);
        // How many of 2..v are not yet crossed out: small[v] for v up to the root, large[k] for v = x / k.
        long[] small = new long[root + 1];
        long[] large = new long[root + 1];
        for (int i = 1; i <= root; i++) {
            small[i] = i - 1;
            large[i] = x / i - 1;
        }
        for (int prime = 2; prime <= root; prime++) {
            long smallerPrimes = small[prime - 1];
            if (small[prime] == smallerPrimes) {
                continue;
            }
            // Up to v, this prime crosses out one number for each survivor from itself to v / prime.
            long square = (long) prime * prime;
            long last = Math.min(root, x / square);
            for (int k = 1; k <= last; k++) {
                long divisor = (long) k * prime;
                large[k] -= (divisor <= root ? large[(int) divisor] : small[(int) (x / divisor)]) - smallerPrimes;
            }
            for (int v = root; v >= square; v--) {
                small[v] -= small[v / prime] - smallerPrimes;
            }
        }
        return large[1];
    }

    public static void main(String[] args) throws IOException {
        String line = new BufferedReader(new InputStreamReader(System.in)).readLine();
        System.out.println(countPrimesBelow(Long.parseLong(line.trim())));
    }
}
