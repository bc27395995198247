import java.io.*;
import java.util.*;

public class Pairs {
    static final long A = 1_000_000_007, B = 998_244_353;

    record Key(long first, long second) {}

    static long power(long base, int times, long modulus) {
        return java.math.BigInteger.valueOf(base).pow(times).mod(java.math.BigInteger.valueOf(modulus)).longValue();
    }

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer sizes = new StringTokenizer(in.readLine());
        int n = Integer.parseInt(sizes.nextToken()), m = Integer.parseInt(sizes.nextToken());
        String text = Objects.toString(in.readLine(), "");
        long first = 0, second = 0;
        long firstWeight = power(911, m, A), secondWeight = power(3571, m, B);
        Set<Key> seen = new HashSet<>();
        for (int end = 0; end < n; end++) {
            int leaving = end < m ? 0 : text.charAt(end - m);
            first = Math.floorMod(first * 911 + text.charAt(end) - firstWeight * leaving, A);
            second = Math.floorMod(second * 3571 + text.charAt(end) - secondWeight * leaving, B);
            if (end + 1 >= m) seen.add(new Key(first, second));
        }
        System.out.println(Math.max(0, n - m + 1) - seen.size());
    }
}
