import java.util.Scanner;

/** Every difference of two prefix sums, read with Scanner. */
public class Main {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt();
        long[] prefix = new long[n + 1];
        for (int i = 1; i <= n; i++) {
            prefix[i] = prefix[i - 1] + in.nextLong();
        }
        long best = Long.MIN_VALUE;
        for (int end = 1; end <= n; end++) {
            for (int start = 0; start < end; start++) {
                best = Math.max(best, prefix[end] - prefix[start]);
            }
        }
        System.out.println(best);
    }
}
