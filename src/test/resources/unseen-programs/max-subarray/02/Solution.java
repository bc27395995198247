import java.io.*;
import java.util.*;

public class Solution {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        int n = Integer.parseInt(in.readLine().trim());
        StringTokenizer tok = new StringTokenizer(in.readLine());

        SortedSet<Long> prefixes = new TreeSet<>();
        long sum = 0, best = Long.MIN_VALUE;
        for (int i = 0; i < n; i++) {
            prefixes.add(sum);
            sum += Long.parseLong(tok.nextToken());
            best = Math.max(best, sum - prefixes.first());
        }
        System.out.println(best);
    }
}
