import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        boolean judged = System.getProperty("ONLINE_JUDGE") != null;
        int n = (judged ? new Scanner(System.in) : new Scanner(new java.io.File("input.txt"))).nextInt(), count = 0;
        boolean[] crossed = new boolean[n + 1];
        for (int p = 2; p < n; p++) {
            if (crossed[p]) continue;
            count++;
            for (long m = (long) p * p; m < n; m += p) crossed[(int) m] = true;
        }
        System.out.println(count);
    }
}
