import java.util.*;
public class MaxSubarray {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt();
        TreeSet<Long> prefixes = new TreeSet<>();
        long sum = 0, best = Long.MIN_VALUE;
        for (int i = 0; i < n; i++) {
            prefixes.add(sum);
            sum += in.nextLong();
            best = Math.max(best, sum - prefixes.first());
        }
        System.out.println(best);
    }
}
