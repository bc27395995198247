import java.util.*;

public class Main {
    public static void main(String[] args) {
        Scanner sc = new Scanner(System.in);
        int t = sc.nextInt(), n = sc.nextInt();
        Map<Integer, List<int[]>> adj = new HashMap<>();
        for (int i = 0; i < n; i++) {
            int a = sc.nextInt(), b = sc.nextInt(), w = sc.nextInt();
            adj.computeIfAbsent(a, k -> new ArrayList<>()).add(new int[] {b, w});
        }

        long[] d = new long[t + 1];
        Arrays.fill(d, Long.MAX_VALUE);
        boolean[] waiting = new boolean[t + 1];
        Queue<Integer> q = new ArrayDeque<>();
        d[1] = 0;
        q.add(1);
        // BFS, but a town goes back in when it gets closer
        while (!q.isEmpty()) {
            int u = q.remove();
            waiting[u] = false;
            for (int[] e : adj.getOrDefault(u, Collections.emptyList())) {
                if (d[u] + e[1] < d[e[0]]) {
                    d[e[0]] = d[u] + e[1];
                    if (!waiting[e[0]]) {
                        waiting[e[0]] = true;
                        q.add(e[0]);
                    }
                }
            }
        }

        LongSummaryStatistics s = Arrays.stream(d).filter(x -> x != Long.MAX_VALUE).summaryStatistics();
        System.out.println(s.getCount() + " " + s.getSum());
    }
}
