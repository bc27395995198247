import java.io.*;
import java.util.Arrays;

public class Primes {
    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        int n = Integer.parseInt(br.readLine().trim());
        boolean[] maybe = new boolean[n];
        Arrays.fill(maybe, true);
        for (int p = 2; (long) p * p < n; p++) {
            if (!maybe[p]) continue;
            for (long k = (long) p * p; k < n; k += p) maybe[(int) k] = false;
        }
        int count = 0;
        for (int i = 2; i < n; i++) if (maybe[i]) count++;
        System.out.println(count);
    }
}
