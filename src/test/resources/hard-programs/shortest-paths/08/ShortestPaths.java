import java.io.*;
import java.util.*;
public class ShortestPaths {
    public static void main(String[] args) throws IOException {
        StringTokenizer st = new StringTokenizer(new String(System.in.readAllBytes()));
        int t = Integer.parseInt(st.nextToken()), n = Integer.parseInt(st.nextToken());
        Map<Integer, Map<Integer, Long>> g = new HashMap<>();
        for (int i = 0; i < n; i++)
            g.computeIfAbsent(Integer.valueOf(st.nextToken()), k -> new HashMap<>())
                .merge(Integer.valueOf(st.nextToken()), Long.valueOf(st.nextToken()), Math::min);
        long[] d = new long[t + 1];
        Arrays.fill(d, Long.MAX_VALUE);
        d[1] = 0;
        Set<Integer> left = new HashSet<>();
        for (int v = 1; v <= t; v++) left.add(v);
        long sum = 0;
        while (!left.isEmpty()) {
            int u = Collections.min(left, Comparator.comparingLong(v -> d[v]));
            if (d[u] == Long.MAX_VALUE) break;
            left.remove(u);
            sum += d[u];
            g.getOrDefault(u, Map.of()).forEach((v, w) -> d[v] = Math.min(d[v], d[u] + w));
        }
        System.out.println((t - left.size()) + " " + sum);
    }
}
