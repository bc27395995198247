import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.StringTokenizer;
import java.util.TreeSet;

public class Rolling {
    /** The hash of a sliding window. */
    static final class Window {
        private final long base, mod;
        private long weight = 1, value;

        Window(long base, long mod, int width) {
            this.base = base;
            this.mod = mod;
            for (int i = 0; i < width; i++) weight = weight * base % mod;
        }

        long slide(int in, int out) {
            value = Math.floorMod(value * base + in - out * weight, mod);
            return value;
        }
    }

    public static void main(String[] args) throws Exception {
        var input = new BufferedReader(new InputStreamReader(System.in));
        var st = new StringTokenizer(input.readLine());
        int n = Integer.parseInt(st.nextToken());
        int m = Integer.parseInt(st.nextToken());
        if (m > n) {
            System.out.println(0);
            return;
        }
        String text = input.readLine();
        Window a = new Window(911382323L, 2147483647L, m);
        Window b = new Window(972663749L, 2147483629L, m);
        TreeSet<Long> keys = new TreeSet<>();
        for (int i = 0; i < n; i++) {
            int out = i >= m ? text.charAt(i - m) : 0;
            long key = a.slide(text.charAt(i), out) << 32 | b.slide(text.charAt(i), out);
            if (i >= m - 1) keys.add(key);
        }
        System.out.println(n - m + 1 - keys.size());
    }
}
