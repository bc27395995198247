import java.io.*;
import java.util.Arrays;

public class MaxSubarray {
    private static final StreamTokenizer TOKENS = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));

    private static long next() throws IOException {
        TOKENS.nextToken();
        return (long) TOKENS.nval;
    }

    public static void main(String[] args) throws IOException {
        int n = (int) next();
        long[] dp = new long[n];
        dp[0] = next();
        for (int i = 1; i < n; i++) {
            dp[i] = next() + Math.max(0, dp[i - 1]);
        }
        System.out.println(Arrays.stream(dp).max().getAsLong());
    }
}
