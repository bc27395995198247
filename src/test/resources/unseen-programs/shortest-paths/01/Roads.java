import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;

public class Roads {
    record Road(int from, int to, long length) {}

    static final long UNKNOWN = Long.MAX_VALUE;

    public static void main(String[] args) {
        Scanner input = new Scanner(System.in);
        int towns = input.nextInt();
        int roadCount = input.nextInt();
        List<Road> roads = new ArrayList<>();
        for (int i = 0; i < roadCount; i++) {
            roads.add(new Road(input.nextInt(), input.nextInt(), input.nextLong()));
        }

        long[] distance = new long[towns + 1];
        Arrays.fill(distance, UNKNOWN);
        distance[1] = 0;
        boolean improved = true;
        while (improved) {
            improved = false;
            for (Road r : roads) {
                if (distance[r.from()] != UNKNOWN && distance[r.from()] + r.length() < distance[r.to()]) {
                    distance[r.to()] = distance[r.from()] + r.length();
                    improved = true;
                }
            }
        }

        var stats = Arrays.stream(distance).filter(d -> d != UNKNOWN).summaryStatistics();
        System.out.println(stats.getCount() + " " + stats.getSum());
    }
}
