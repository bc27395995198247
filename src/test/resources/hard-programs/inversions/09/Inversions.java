import java.util.Scanner;
public class Inversions {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt();
        int b = (int) Math.sqrt(n) + 1;
        int[] single = new int[n + 1], block = new int[n / b + 1];
        long answer = 0;
        for (int i = 0; i < n; i++) {
            int v = in.nextInt();
            for (int w = v + 1; w <= n && w / b == v / b; w++) answer += single[w];
            for (int k = v / b + 1; k < block.length; k++) answer += block[k];
            single[v]++;
            block[v / b]++;
        }
        System.out.println(answer);
    }
}
