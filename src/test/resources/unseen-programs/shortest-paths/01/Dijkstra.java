import java.io.*;
import java.util.*;

public class Dijkstra {
    record Road(int to, int length) {}

    record Visit(int town, long distance) {}

    private static final StreamTokenizer IN = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));

    private static int next() throws IOException {
        IN.nextToken();
        return (int) IN.nval;
    }

    public static void main(String[] args) throws IOException {
        int towns = next();
        int roads = next();
        List<List<Road>> out = new ArrayList<>();
        for (int i = 0; i <= towns; i++) {
            out.add(new ArrayList<>());
        }
        for (int i = 0; i < roads; i++) {
            int from = next();
            out.get(from).add(new Road(next(), next()));
        }

        boolean[] settled = new boolean[towns + 1];
        PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingLong(Visit::distance));
        queue.add(new Visit(1, 0));
        int reached = 0;
        long sum = 0;
        while (!queue.isEmpty()) {
            Visit visit = queue.poll();
            if (settled[visit.town()]) {
                continue;
            }
            settled[visit.town()] = true;
            reached++;
            sum += visit.distance();
            for (Road road : out.get(visit.town())) {
                if (!settled[road.to()]) {
                    queue.add(new Visit(road.to(), visit.distance() + road.length()));
                }
            }
        }
        System.out.println(reached + " " + sum);
    }
}
