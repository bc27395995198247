import java.util.*;
public class ShortestPaths {
    record Road(int a, int b, long w) {}
    public static void main(String[] args) {
        Scanner sc = new Scanner(System.in);
        int t = sc.nextInt(), n = sc.nextInt();
        List<Road> roads = new ArrayList<>();
        for (int i = 0; i < n; i++) roads.add(new Road(sc.nextInt(), sc.nextInt(), sc.nextLong()));
        long[] d = new long[t + 1];
        Arrays.fill(d, Long.MAX_VALUE);
        d[1] = 0;
        for (int round = 1; round < t; round++)
            for (Road r : roads)
                if (d[r.a] != Long.MAX_VALUE) d[r.b] = Math.min(d[r.b], d[r.a] + r.w);
        LongSummaryStatistics s = Arrays.stream(d).filter(x -> x != Long.MAX_VALUE).summaryStatistics();
        System.out.println(s.getCount() + " " + s.getSum());
    }
}
