import java.io.*;
import java.util.*;
public class Repeats {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String[] w = in.readLine().split(" ");
        int n = Integer.parseInt(w[0]), m = Integer.parseInt(w[1]), count = 0;
        String s = in.readLine();
        final long MOD = 1_000_000_007L, BASE = 911_382_323L;
        Map<Long, List<Integer>> table = new HashMap<>();
        long h = 0, power = 1;
        for (int i = 0; i < n; i++) {
            h = (h * BASE + s.charAt(i)) % MOD;
            if (i < m) power = power * BASE % MOD;
            else h = Math.floorMod(h - power * s.charAt(i - m), MOD);
            int start = i - m + 1;
            if (start < 0) continue;
            List<Integer> same = table.computeIfAbsent(h, k -> new ArrayList<>());
            boolean found = false;
            for (int j : same) {
                int k = 0;
                while (k < m && s.charAt(j + k) == s.charAt(start + k)) k++;
                if (k == m) found = true;
            }
            if (found) count++;
            else same.add(start);
        }
        System.out.println(count);
    }
}
