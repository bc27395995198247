import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.TreeSet;

public class Repeats {
    static class Roller {
        private final long base, mod;
        private long top = 1;
        long value;

        Roller(long base, long mod, int m) {
            this.base = base;
            this.mod = mod;
            for (int i = 0; i < m; i++) top = top * base % mod;
        }

        void slide(int entering, int leaving) {
            value = Math.floorMod(value * base + entering - leaving * top, mod);
        }
    }

    public static void main(String[] args) throws IOException {
        String[] lines = new String(System.in.readAllBytes(), StandardCharsets.US_ASCII).split("\n");
        String[] first = lines[0].trim().split(" +");
        int n = Integer.parseInt(first[0]);
        int m = Integer.parseInt(first[1]);
        Roller a = new Roller(911382323L, 2147483647L, m);
        Roller b = new Roller(972663749L, 2147483629L, m);
        TreeSet<Long> seen = new TreeSet<>();
        long count = 0;
        for (int i = 0; i < n; i++) {
            int entering = lines[1].charAt(i);
            int leaving = i >= m ? lines[1].charAt(i - m) : 0;
            a.slide(entering, leaving);
            b.slide(entering, leaving);
            if (i >= m - 1 && !seen.add(a.value << 32 | b.value)) count++;
        }
        System.out.println(count);
    }
}
