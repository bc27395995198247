import java.util.*;
import java.util.stream.IntStream;

public class SmallFirst {
    public static void main(String[] args) {
        int n = new Scanner(System.in).nextInt();
        int root = (int) Math.sqrt(n) + 1;
        boolean[] out = new boolean[root + 1];
        for (int p = 2; p <= root; p++) for (int k = 2 * p; k <= root; k += p) out[k] = true;
        int[] small = IntStream.rangeClosed(2, root).filter(p -> !out[p]).toArray();
        int total = 0;
        for (int c = 2; c < n; c++) {
            boolean prime = true;
            for (int i = 0; prime && i < small.length && small[i] * small[i] <= c; i++) {
                prime = c % small[i] != 0;
            }
            if (prime) total++;
        }
        System.out.println(total);
    }
}
