import java.util.Scanner;

public class MaxRun {
    static long sumOf(long[] list, int from, int to) {
        long sum = 0;
        for (int k = from; k <= to; k++) {
            sum += list[k];
        }
        return sum;
    }

    public static void main(String[] args) {
        Scanner sc = new Scanner(System.in);
        long[] list = new long[sc.nextInt()];
        for (int i = 0; i < list.length; i++) {
            list[i] = sc.nextLong();
        }
        long largest = list[0];
        for (int from = 0; from < list.length; from++) {
            for (int to = from; to < list.length; to++) {
                largest = Math.max(largest, sumOf(list, from, to));
            }
        }
        System.out.println(largest);
    }
}
