import java.util.Scanner;

public class Atkin {
    public static void main(String[] args) {
        int n = new Scanner(System.in).nextInt();
        boolean[] prime = new boolean[n + 4];
        for (long x = 1; x * x < n; x++) {
            for (long y = 1; y * y < n; y++) {
                long k = 4 * x * x + y * y;
                if (k < n && (k % 12 == 1 || k % 12 == 5)) prime[(int) k] ^= true;
                k = 3 * x * x + y * y;
                if (k < n && k % 12 == 7) prime[(int) k] ^= true;
                k = 3 * x * x - y * y;
                if (x > y && k < n && k % 12 == 11) prime[(int) k] ^= true;
            }
        }
        for (long r = 5; r * r < n; r++) {
            if (prime[(int) r]) for (long k = r * r; k < n; k += r * r) prime[(int) k] = false;
        }
        prime[2] = prime[3] = true;
        int total = 0;
        for (int c = 0; c < n; c++) if (prime[c]) total++;
        System.out.println(total);
    }
}
