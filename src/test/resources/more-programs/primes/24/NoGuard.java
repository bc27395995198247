import java.util.Arrays;
import java.util.Scanner;

public class NoGuard {
    public static void main(String[] args) {
        int n = new Scanner(System.in).nextInt();
        boolean[] prime = new boolean[n];
        Arrays.fill(prime, true);
        prime[0] = prime[1] = false;
        int count = 0;
        for (int i = 2; i < n; i++) {
            if (!prime[i]) continue;
            count++;
            for (int j = 2 * i; j < n; j += i) prime[j] = false;
        }
        System.out.println(count);
    }
}
