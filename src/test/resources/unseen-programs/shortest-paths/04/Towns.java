import java.io.IOException;
import java.util.*;

class Towns {
  public static void main(String[] args) throws IOException {
    StringTokenizer st = new StringTokenizer(new String(System.in.readAllBytes()));
    int t = Integer.parseInt(st.nextToken());
    int n = Integer.parseInt(st.nextToken());
    int[] head = new int[t + 1], link = new int[n + 1], dest = new int[n + 1], cost = new int[n + 1];
    for (int e = 1; e <= n; e++) {
      int u = Integer.parseInt(st.nextToken());
      dest[e] = Integer.parseInt(st.nextToken());
      cost[e] = Integer.parseInt(st.nextToken());
      link[e] = head[u];
      head[u] = e;
    }

    Long[] dist = new Long[t + 1];
    TreeMap<Long, List<Integer>> agenda = new TreeMap<>();
    dist[1] = 0L;
    agenda.put(0L, List.of(1));
    long count = 0, sum = 0;
    while (!agenda.isEmpty()) {
      var entry = agenda.pollFirstEntry();
      long now = entry.getKey();
      for (int u : entry.getValue()) {
        if (dist[u] < now) continue;
        count++;
        sum += now;
        for (int e = head[u]; e != 0; e = link[e]) {
          long arrival = now + cost[e];
          if (dist[dest[e]] == null || arrival < dist[dest[e]]) {
            dist[dest[e]] = arrival;
            agenda.computeIfAbsent(arrival, k -> new ArrayList<>()).add(dest[e]);
          }
        }
      }
    }
    System.out.printf("%d %d%n", count, sum);
  }
}
