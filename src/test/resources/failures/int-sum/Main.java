import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        int sum = 0;
        long least = 0, best = Long.MIN_VALUE;
        for (int left = in.nextInt(); left > 0; left--) {
            sum += in.nextLong();
            best = Math.max(best, sum - least);
            least = Math.min(least, sum);
        }
        System.out.println(best);
    }
}
