import java.io.*;
import java.util.*;

public class MaxSubarray {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        int n = Integer.parseInt(in.readLine().trim());
        StringTokenizer st = new StringTokenizer(in.readLine());
        TreeSet<Long> earlier = new TreeSet<>();
        long running = 0, best = Long.MIN_VALUE;
        for (int i = 0; i < n; i++) {
            earlier.add(running);
            running += Long.parseLong(st.nextToken());
            best = Math.max(best, running - earlier.first());
        }
        System.out.println(best);
    }
}
