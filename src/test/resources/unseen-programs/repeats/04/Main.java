import java.io.*;
import java.util.*;

public class Main {
    static char[] t;
    static int[] pos;
    static int m;
    static final Random RNG = new Random(2024);

    static void swap(int i, int j) {
        int x = pos[i];
        pos[i] = pos[j];
        pos[j] = x;
    }

    // number of duplicates among pos[lo..hi), which agree on their first d characters
    static int split(int lo, int hi, int d) {
        int dup = 0;
        while (hi - lo > 1) {
            if (d == m) return dup + hi - lo - 1;
            char pivot = t[pos[lo + RNG.nextInt(hi - lo)] + d];
            int lt = lo, gt = hi, i = lo;
            while (i < gt) {
                char c = t[pos[i] + d];
                if (c < pivot) swap(lt++, i++);
                else if (c > pivot) swap(i, --gt);
                else i++;
            }
            dup += split(lo, lt, d) + split(gt, hi, d);
            lo = lt;
            hi = gt;
            d++;
        }
        return dup;
    }

    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer st = new StringTokenizer(br.readLine());
        int n = Integer.parseInt(st.nextToken());
        m = Integer.parseInt(st.nextToken());
        t = n == 0 ? new char[0] : br.readLine().toCharArray();
        pos = new int[Math.max(0, n - m + 1)];
        Arrays.setAll(pos, i -> i);
        System.out.println(split(0, pos.length, 0));
    }
}
