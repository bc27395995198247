import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Scanner;

/** Bellman-Ford with all its rounds, read with Scanner. */
public class Main {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int towns = in.nextInt();
        int[][] roads = new int[in.nextInt()][];
        for (int i = 0; i < roads.length; i++) {
            roads[i] = new int[] {in.nextInt(), in.nextInt(), in.nextInt()};
        }
        long[] distance = new long[towns + 1];
        Arrays.fill(distance, Long.MAX_VALUE);
        distance[1] = 0;
        for (int round = 1; round < towns; round++) {
            for (int[] road : roads) {
                if (distance[road[0]] != Long.MAX_VALUE && distance[road[0]] + road[2] < distance[road[1]]) {
                    distance[road[1]] = distance[road[0]] + road[2];
                }
            }
        }
        LongSummaryStatistics reached = Arrays.stream(distance).filter(d -> d != Long.MAX_VALUE).summaryStatistics();
        System.out.println(reached.getCount() + " " + reached.getSum());
    }
}
