import java.io.*;
import java.util.Arrays;

public class MergeCount {
    private static long sort(int[] a) {
        if (a.length < 2) return 0;
        int[] left = Arrays.copyOfRange(a, 0, a.length / 2);
        int[] right = Arrays.copyOfRange(a, a.length / 2, a.length);
        long count = sort(left) + sort(right);
        int i = 0, j = 0;
        for (int k = 0; k < a.length; k++) {
            if (j == right.length || (i < left.length && left[i] <= right[j])) {
                a[k] = left[i++];
            } else {
                a[k] = right[j++];
                count += left.length - i;
            }
        }
        return count;
    }

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        in.readLine();
        int[] a = Arrays.stream(in.readLine().trim().split(" +")).mapToInt(Integer::parseInt).toArray();
        System.out.println(sort(a));
    }
}
