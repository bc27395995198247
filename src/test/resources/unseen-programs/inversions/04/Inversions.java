import java.io.*;
import java.util.*;

public class Inversions {
    static int firstGreater(List<Integer> sorted, int x) {
        int lo = 0, hi = sorted.size();
        while (lo < hi) {
            int mid = (lo + hi) >>> 1;
            if (sorted.get(mid) <= x) lo = mid + 1;
            else hi = mid;
        }
        return lo;
    }

    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        int n = Integer.parseInt(br.readLine().trim());
        StringTokenizer tokens = new StringTokenizer(br.readLine());
        List<Integer> sorted = new ArrayList<>();
        long result = 0;
        for (int i = 0; i < n; i++) {
            int x = Integer.parseInt(tokens.nextToken());
            int at = firstGreater(sorted, x);
            result += i - at;
            sorted.add(at, x);
        }
        System.out.println(result);
    }
}
