import java.io.*;
import java.util.*;

public class Repeats {
    record Part(int from, int to, int depth) {}

    static void swap(int[] a, int i, int j) {
        int t = a[i];
        a[i] = a[j];
        a[j] = t;
    }

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String[] head = in.readLine().trim().split("\\s+");
        int n = Integer.parseInt(head[0]), m = Integer.parseInt(head[1]);
        if (m > n) {
            System.out.println(0);
            return;
        }
        char[] s = in.readLine().toCharArray();
        int[] pos = new int[n - m + 1];
        for (int i = 0; i < pos.length; i++) pos[i] = i;

        Random random = new Random(7);
        Deque<Part> todo = new ArrayDeque<>();
        todo.push(new Part(0, pos.length, 0));
        long answer = 0;
        while (!todo.isEmpty()) {
            Part part = todo.pop();
            int lo = part.from(), hi = part.to(), d = part.depth();
            while (hi - lo > 1 && d < m) {
                char pivot = s[pos[lo + random.nextInt(hi - lo)] + d];
                int lt = lo, gt = hi, i = lo;
                while (i < gt) {
                    char c = s[pos[i] + d];
                    if (c < pivot) swap(pos, lt++, i++);
                    else if (c > pivot) swap(pos, i, --gt);
                    else i++;
                }
                if (lt - lo > 1) todo.push(new Part(lo, lt, d));
                if (hi - gt > 1) todo.push(new Part(gt, hi, d));
                lo = lt;
                hi = gt;
                d++;
            }
            answer += hi - lo - 1;
        }
        System.out.println(answer);
    }
}
