import java.util.Scanner;

public class Classic {
    public static void main(String[] args) {
        int n = new Scanner(System.in).nextInt(), total = 0;
        boolean[] out = new boolean[n + 1];
        for (int p = 2; p < n; p++) {
            if (out[p]) continue;
            total++;
            for (int k = p * p; k < n; k += p) out[k] = true;
        }
        System.out.println(total);
    }
}
