import java.io.IOException;
import java.util.TreeSet;

public class Main {
    static final class Hasher {
        final long mod;
        final long[] prefix;
        long shift = 1;
        final int m;

        Hasher(String s, int m, long base, long mod) {
            this.mod = mod;
            this.m = m;
            prefix = new long[s.length() + 1];
            for (int i = 0; i < s.length(); i++)
                prefix[i + 1] = (prefix[i] * base + s.charAt(i)) % mod;
            for (int e = m; e > 0; e >>= 1, base = base * base % mod)
                if ((e & 1) == 1) shift = shift * base % mod;
        }

        long at(int i) {
            return (prefix[i + m] - prefix[i] * shift % mod + mod) % mod;
        }
    }

    public static void main(String[] args) throws IOException {
        String[] lines = new String(System.in.readAllBytes()).lines().toArray(String[]::new);
        int m = Integer.parseInt(lines[0].trim().split(" +")[1]);
        String s = lines.length > 1 ? lines[1] : "";

        Hasher one = new Hasher(s, m, 48_271_013L, 2_147_483_647L);
        Hasher two = new Hasher(s, m, 735_632_791L, 2_147_483_587L);
        TreeSet<Long> prints = new TreeSet<>();
        int again = 0;
        for (int i = 0; i + m <= s.length(); i++)
            if (!prints.add(one.at(i) << 32 | two.at(i))) again++;
        System.out.println(again);
    }
}
