import java.io.*;
import java.util.*;

public class Multikey {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String[] head = in.readLine().trim().split(" +");
        int n = Integer.parseInt(head[0]), m = Integer.parseInt(head[1]);
        if (m > n) {
            System.out.println(0);
            System.exit(0);
        }
        String s = in.readLine();
        int[] a = new int[n - m + 1];
        Arrays.setAll(a, i -> i);
        Deque<int[]> todo = new ArrayDeque<>();
        todo.push(new int[] {0, a.length - 1, 0});
        long repeats = 0;
        while (!todo.isEmpty()) {
            int[] job = todo.pop();
            int lo = job[0], hi = job[1], d = job[2];
            if (hi <= lo) continue;
            if (d == m) {
                repeats += hi - lo;
                continue;
            }
            char v = s.charAt(a[(lo + hi) / 2] + d);
            int lt = lo, gt = hi, i = lo;
            while (i <= gt) {
                int here = a[i];
                char c = s.charAt(here + d);
                if (c < v) { a[i++] = a[lt]; a[lt++] = here; }
                else if (c > v) { a[i] = a[gt]; a[gt--] = here; }
                else i++;
            }
            todo.push(new int[] {lo, lt - 1, d});
            todo.push(new int[] {gt + 1, hi, d});
            todo.push(new int[] {lt, gt, d + 1});
        }
        System.out.println(repeats);
    }
}
