import java.util.Scanner;

public class MaxSubarray {
    static long sum(long[] a, int from, int to) {
        long s = 0;
        for (int k = from; k <= to; k++) {
            s += a[k];
        }
        return s;
    }

    public static void main(String[] args) {
        Scanner input = new Scanner(System.in);
        long[] a = new long[input.nextInt()];
        for (int i = 0; i < a.length; i++) {
            a[i] = input.nextLong();
        }
        long best = Long.MIN_VALUE;
        for (int i = 0; i < a.length; i++) {
            for (int j = i; j < a.length; j++) {
                best = Math.max(best, sum(a, i, j));
            }
        }
        System.out.println(best);
    }
}
