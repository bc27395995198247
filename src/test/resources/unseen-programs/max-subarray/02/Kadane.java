import java.io.*;
import java.util.StringTokenizer;

public class Kadane {
    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        int n = Integer.parseInt(br.readLine().trim());
        StringTokenizer st = new StringTokenizer(br.readLine());
        long best = Long.MIN_VALUE, here = 0;
        while (n-- > 0) {
            long x = Long.parseLong(st.nextToken());
            here = Math.max(x, here + x);
            best = Math.max(best, here);
        }
        System.out.println(best);
    }
}
