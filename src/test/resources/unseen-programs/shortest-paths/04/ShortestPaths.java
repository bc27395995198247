import java.io.*;
import java.util.*;

public class ShortestPaths {
    public static void main(String[] args) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
        String[] head = reader.readLine().trim().split(" ");
        int t = Integer.parseInt(head[0]);
        int n = Integer.parseInt(head[1]);
        Map<Integer, Map<Integer, Long>> graph = new HashMap<>();
        for (int i = 0; i < n; i++) {
            String[] f = reader.readLine().trim().split(" ");
            graph.computeIfAbsent(Integer.valueOf(f[0]), k -> new HashMap<>())
                    .merge(Integer.valueOf(f[1]), Long.valueOf(f[2]), Math::min);
        }
        long[] best = new long[t + 1];
        Arrays.fill(best, Long.MAX_VALUE);
        best[1] = 0;
        TreeSet<Integer> open = new TreeSet<>(
                (a, b) -> best[a] != best[b] ? Long.compare(best[a], best[b]) : Integer.compare(a, b));
        open.add(1);
        long towns = 0, total = 0;
        while (!open.isEmpty()) {
            int u = open.pollFirst();
            towns++;
            total += best[u];
            for (var e : graph.getOrDefault(u, Map.of()).entrySet()) {
                int v = e.getKey();
                if (best[u] + e.getValue() < best[v]) {
                    open.remove(v);
                    best[v] = best[u] + e.getValue();
                    open.add(v);
                }
            }
        }
        System.out.println(towns + " " + total);
    }
}
