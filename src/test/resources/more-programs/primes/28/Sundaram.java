import java.util.Scanner;

public class Sundaram {
    public static void main(String[] args) {
        int n = new Scanner(System.in).nextInt();
        if (n < 3) {
            System.out.println(0);
            return;
        }
        int k = (n - 2) / 2;
        boolean[] marked = new boolean[k + 1];
        for (long i = 1; i <= k; i++)
            for (long j = i; i + j + 2 * i * j <= k; j++) marked[(int) (i + j + 2 * i * j)] = true;
        int count = 1;
        for (int i = 1; i <= k; i++) if (!marked[i]) count++;
        System.out.println(count);
    }
}
