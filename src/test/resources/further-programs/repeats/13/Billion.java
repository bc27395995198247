import java.io.*;
import java.util.*;

public class Billion {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer sizes = new StringTokenizer(in.readLine());
        int n = Integer.parseInt(sizes.nextToken()), m = Integer.parseInt(sizes.nextToken());
        String text = Objects.toString(in.readLine(), "");
        Set<Long> seen = new HashSet<>();
        long hash = 0, weight = 1;
        int repeats = 0;
        for (int end = 0; end < n; end++) {
            hash = (hash * 257 + text.charAt(end)) % 1_000_000_007;
            if (end < m) weight = weight * 257 % 1_000_000_007;
            else hash = Math.floorMod(hash - weight * text.charAt(end - m), 1_000_000_007);
            if (end + 1 < m) continue;
            if (!seen.add(hash)) repeats++;
        }
        System.out.println(repeats);
    }
}
