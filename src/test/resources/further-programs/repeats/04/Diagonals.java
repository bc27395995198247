import java.io.*;
import java.util.*;

public class Diagonals {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer sizes = new StringTokenizer(in.readLine());
        int n = Integer.parseInt(sizes.nextToken()), m = Integer.parseInt(sizes.nextToken());
        String text = Objects.toString(in.readLine(), "");
        boolean[] repeated = new boolean[n];
        for (int shift = 1; shift < n; shift++) {
            int run = 0;
            for (int i = n - 1; i >= shift; i--) {
                run = text.charAt(i) == text.charAt(i - shift) ? run + 1 : 0;
                if (run >= m) repeated[i] = true;
            }
        }
        int repeats = 0;
        for (boolean each : repeated) if (each) repeats++;
        System.out.println(repeats);
    }
}
