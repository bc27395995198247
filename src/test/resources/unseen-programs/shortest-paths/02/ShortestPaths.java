import java.io.*;
import java.util.*;

public class ShortestPaths {
    static final long INF = Long.MAX_VALUE;

    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer st = new StringTokenizer(br.readLine());
        int t = Integer.parseInt(st.nextToken()), n = Integer.parseInt(st.nextToken());
        List<List<int[]>> out = new ArrayList<>();
        for (int i = 0; i <= t; i++) out.add(new ArrayList<>());
        for (int i = 0; i < n; i++) {
            st = new StringTokenizer(br.readLine());
            int from = Integer.parseInt(st.nextToken());
            out.get(from).add(new int[] {Integer.parseInt(st.nextToken()), Integer.parseInt(st.nextToken())});
        }
        long[] dist = new long[t + 1];
        boolean[] done = new boolean[t + 1];
        Arrays.fill(dist, INF);
        dist[1] = 0;
        long reached = 0, sum = 0;
        while (true) {
            int u = 0;
            for (int v = 1; v <= t; v++) {
                if (!done[v] && dist[v] < dist[u]) u = v;
            }
            if (u == 0) break;
            done[u] = true;
            reached++;
            sum += dist[u];
            for (int[] road : out.get(u)) {
                dist[road[0]] = Math.min(dist[road[0]], dist[u] + road[1]);
            }
        }
        System.out.println(reached + " " + sum);
    }
}
