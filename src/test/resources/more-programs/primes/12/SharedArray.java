import java.util.Scanner;

public class SharedArray {
    static byte[] crossed;

    static void cross(int from, int to, int root) {
        for (int p = 2; p <= root; p++) {
            if (crossed[p] == 1) continue;
            for (long k = Math.max(p, (from + (long) p - 1) / p) * p; k < to; k += p) crossed[(int) k] = 1;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        int n = new Scanner(System.in).nextInt();
        int root = (int) Math.sqrt(n);
        crossed = new byte[n + 2];
        cross(0, root + 1, root);
        Thread low = new Thread(() -> cross(root + 1, n / 2, root));
        Thread high = new Thread(() -> cross(n / 2, n, root));
        low.start();
        high.start();
        low.join();
        high.join();
        int count = 0;
        for (int i = 2; i < n; i++) count += 1 - crossed[i];
        System.out.println(count);
    }
}
