import java.util.*;
public class MaxSubarray {
    public static void main(String[] args) {
        Scanner sc = new Scanner(System.in);
        long[] a = new long[sc.nextInt()];
        for (int i = 0; i < a.length; i++) a[i] = sc.nextLong();
        long best = Long.MIN_VALUE;
        for (int i = 0; i < a.length; i++)
            for (int j = i + 1; j <= a.length; j++)
                best = Math.max(best, Arrays.stream(a, i, j).sum());
        System.out.println(best);
    }
}
