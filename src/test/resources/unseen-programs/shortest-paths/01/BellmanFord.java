import java.util.*;

public class BellmanFord {
    record Road(int from, int to, long length) {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int towns = in.nextInt();
        int n = in.nextInt();
        List<Road> roads = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            roads.add(new Road(in.nextInt(), in.nextInt(), in.nextLong()));
        }
        long[] distance = new long[towns + 1];
        Arrays.fill(distance, Long.MAX_VALUE);
        distance[1] = 0;
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Road r : roads) {
                if (distance[r.from()] != Long.MAX_VALUE && distance[r.from()] + r.length() < distance[r.to()]) {
                    distance[r.to()] = distance[r.from()] + r.length();
                    changed = true;
                }
            }
        }
        LongSummaryStatistics stats = Arrays.stream(distance).filter(d -> d != Long.MAX_VALUE).summaryStatistics();
        System.out.println(stats.getCount() + " " + stats.getSum());
    }
}
