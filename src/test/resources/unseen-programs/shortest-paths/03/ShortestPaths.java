import java.io.*;
import java.util.*;

public class ShortestPaths {
    static class Town {
        final List<Hop> roads = new ArrayList<>();
        long distance = Long.MAX_VALUE;
    }

    record Hop(Town town, long cost) {}

    static StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));

    static int read() throws IOException {
        in.nextToken();
        return (int) in.nval;
    }

    public static void main(String[] args) throws IOException {
        Town[] towns = new Town[read()];
        Arrays.setAll(towns, i -> new Town());
        for (int n = read(); n > 0; n--) {
            Town from = towns[read() - 1];
            Town to = towns[read() - 1];
            from.roads.add(new Hop(to, read()));
        }
        PriorityQueue<Hop> queue = new PriorityQueue<>(Comparator.comparingLong(Hop::cost));
        towns[0].distance = 0;
        queue.add(new Hop(towns[0], 0));
        long count = 0, sum = 0;
        while (!queue.isEmpty()) {
            Hop top = queue.poll();
            if (top.cost() > top.town().distance) continue;
            count++;
            sum += top.cost();
            for (Hop road : top.town().roads) {
                long through = top.cost() + road.cost();
                if (through < road.town().distance) {
                    road.town().distance = through;
                    queue.add(new Hop(road.town(), through));
                }
            }
        }
        System.out.println(count + " " + sum);
    }
}
