import java.util.*;
public class ShortestPaths {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int t = in.nextInt(), n = in.nextInt(), reached = 0;
        List<LinkedList<int[]>> out = new ArrayList<>();
        for (int v = 0; v <= t; v++) out.add(new LinkedList<>());
        while (n-- > 0) out.get(in.nextInt()).add(new int[] {in.nextInt(), in.nextInt()});
        long[] d = new long[t + 1];
        boolean[] done = new boolean[t + 1];
        Arrays.fill(d, Long.MAX_VALUE);
        d[1] = 0;
        long total = 0;
        for (int u = 1; u != 0;) {
            done[u] = true;
            reached++;
            total += d[u];
            for (int[] e : out.get(u)) d[e[0]] = Math.min(d[e[0]], d[u] + e[1]);
            u = 0;
            for (int v = 1; v <= t; v++) if (!done[v] && d[v] < d[u]) u = v;
        }
        System.out.printf("%d %d%n", reached, total);
    }
}
