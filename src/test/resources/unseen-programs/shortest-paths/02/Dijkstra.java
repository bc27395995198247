import java.io.*;
import java.util.*;

public class Dijkstra {
    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer st = new StringTokenizer(br.readLine());
        int t = Integer.parseInt(st.nextToken()), n = Integer.parseInt(st.nextToken());
        List<List<int[]>> adj = new ArrayList<>();
        for (int i = 0; i <= t; i++) adj.add(new ArrayList<>());
        for (int i = 0; i < n; i++) {
            st = new StringTokenizer(br.readLine());
            int u = Integer.parseInt(st.nextToken());
            adj.get(u).add(new int[] {Integer.parseInt(st.nextToken()), Integer.parseInt(st.nextToken())});
        }
        long[] dist = new long[t + 1];
        Arrays.fill(dist, Long.MAX_VALUE);
        dist[1] = 0;
        PriorityQueue<long[]> pq = new PriorityQueue<>((a, b) -> Long.compare(a[0], b[0]));
        pq.add(new long[] {0, 1});
        long reached = 0, sum = 0;
        while (!pq.isEmpty()) {
            long[] top = pq.poll();
            int u = (int) top[1];
            if (top[0] > dist[u]) continue;
            reached++;
            sum += top[0];
            for (int[] e : adj.get(u)) {
                if (top[0] + e[1] < dist[e[0]]) {
                    dist[e[0]] = top[0] + e[1];
                    pq.add(new long[] {dist[e[0]], e[0]});
                }
            }
        }
        System.out.println(reached + " " + sum);
    }
}
