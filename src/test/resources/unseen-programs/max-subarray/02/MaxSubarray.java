import java.io.*;
import java.util.*;

public class MaxSubarray {
    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        int n = Integer.parseInt(br.readLine().trim());
        List<Long> prefix = new ArrayList<>();
        prefix.add(0L);
        for (String word : br.readLine().trim().split("\\s+")) {
            prefix.add(prefix.get(prefix.size() - 1) + Long.parseLong(word));
        }
        long best = prefix.get(1);
        for (int end = 1; end <= n; end++) {
            for (int start = 0; start < end; start++) {
                long sum = prefix.get(end) - prefix.get(start);
                if (sum > best) best = sum;
            }
        }
        System.out.println(best);
    }
}
