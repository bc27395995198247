import java.util.Arrays;
import java.util.Scanner;

public class BestRun {
    public static void main(String[] args) {
        Scanner sc = new Scanner(System.in);
        int n = sc.nextInt();
        long[] list = new long[n];
        Arrays.setAll(list, i -> sc.nextLong());

        long best = Long.MIN_VALUE;
        for (int start = 0; start < n; start++) {
            for (int stop = start + 1; stop <= n; stop++) {
                best = Math.max(best, Arrays.stream(list, start, stop).sum());
            }
        }
        System.out.println(best);
    }
}
