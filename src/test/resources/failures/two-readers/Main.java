import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        int n = Integer.parseInt(new BufferedReader(new InputStreamReader(System.in)).readLine().trim());
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer words = new StringTokenizer(in.readLine());
        long run = 0, best = Long.MIN_VALUE;
        while (n-- > 0) {
            run = Math.max(run, 0) + Long.parseLong(words.nextToken());
            best = Math.max(best, run);
        }
        System.out.println(best);
    }
}
