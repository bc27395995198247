import java.io.*;
import java.util.stream.IntStream;

public class Prefixes {
    static class Hasher {
        final long mod;
        final long[] prefix;
        long shift = 1;

        Hasher(String s, int m, long base, long mod) {
            this.mod = mod;
            prefix = new long[s.length() + 1];
            for (int i = 0; i < s.length(); i++) prefix[i + 1] = (prefix[i] * base + s.charAt(i)) % mod;
            for (int i = 0; i < m; i++) shift = shift * base % mod;
        }

        long of(int from, int to) {
            return Math.floorMod(prefix[to] - prefix[from] * shift, mod);
        }
    }

    public static void main(String[] args) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
        String[] nm = reader.readLine().split(" ");
        int n = Integer.parseInt(nm[0]), m = Integer.parseInt(nm[1]);
        if (m > n) {
            System.out.println(0);
            return;
        }
        String s = reader.readLine();
        Hasher a = new Hasher(s, m, 911_382_323, 2_147_483_629), b = new Hasher(s, m, 972_663_749, 2_147_483_587);
        long different = IntStream.rangeClosed(m, n)
                .mapToLong(end -> a.of(end - m, end) << 31 | b.of(end - m, end))
                .distinct()
                .count();
        System.out.println(n - m + 1 - different);
    }
}
