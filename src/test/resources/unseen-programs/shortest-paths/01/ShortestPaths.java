import java.util.*;

public class ShortestPaths {
    record Road(int from, int to, long length) {}

    public static void main(String[] args) {
        Scanner sc = new Scanner(System.in);
        int t = sc.nextInt();
        int n = sc.nextInt();
        List<Road> roads = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            roads.add(new Road(sc.nextInt(), sc.nextInt(), sc.nextLong()));
        }
        long[] dist = new long[t + 1];
        Arrays.fill(dist, Long.MAX_VALUE);
        dist[1] = 0;
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Road r : roads) {
                if (dist[r.from()] != Long.MAX_VALUE && dist[r.from()] + r.length() < dist[r.to()]) {
                    dist[r.to()] = dist[r.from()] + r.length();
                    changed = true;
                }
            }
        }
        LongSummaryStatistics stats = Arrays.stream(dist).filter(d -> d != Long.MAX_VALUE).summaryStatistics();
        System.out.println(stats.getCount() + " " + stats.getSum());
    }
}
