import java.io.*;
import java.util.*;

public class Longs {
    public static void main(String[] args) throws IOException {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), m = in.nextInt();
        in.nextLine();
        String text = in.hasNextLine() ? in.nextLine() : "";
        long[] hashes = new long[Math.max(0, n - m + 1)];
        long hash = 0, weight = 1;
        for (int end = 0; end < n; end++) {
            hash = hash * 1_000_003 + text.charAt(end);
            if (end < m) weight *= 1_000_003;
            else hash -= weight * text.charAt(end - m);
            if (end + 1 >= m) hashes[end + 1 - m] = hash;
        }
        Arrays.sort(hashes);
        int repeats = 0;
        for (int i = 1; i < hashes.length; i++) if (hashes[i] == hashes[i - 1]) repeats++;
        System.out.println(repeats);
    }
}
