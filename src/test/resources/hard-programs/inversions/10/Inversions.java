import java.io.*;
import java.util.*;
public class Inversions {
    public static void main(String[] args) throws IOException {
        BufferedReader r = new BufferedReader(new InputStreamReader(System.in));
        r.readLine();
        int[] a = Arrays.stream(r.readLine().trim().split("\\s+")).mapToInt(Integer::parseInt).toArray();
        int n = a.length, size = (int) Math.ceil(Math.sqrt(n));
        int[] freq = new int[n + 2], larger = new int[n + 2];
        long inv = 0;
        for (int start = 0; start < n; start += size) {
            for (int i = start; i < Math.min(n, start + size); i++) {
                inv += larger[a[i]];
                for (int j = start; j < i; j++) if (a[j] > a[i]) inv++;
                freq[a[i]]++;
            }
            for (int v = n - 1; v >= 1; v--) larger[v] = larger[v + 1] + freq[v + 1];
        }
        System.out.println(inv);
    }
}
