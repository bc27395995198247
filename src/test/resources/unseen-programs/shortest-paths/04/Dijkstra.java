import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

public class Dijkstra {
    private static int[] ints(BufferedReader in) throws IOException {
        return Arrays.stream(in.readLine().trim().split(" +")).mapToInt(Integer::parseInt).toArray();
    }

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        int[] sizes = ints(in);
        List<List<int[]>> graph = new ArrayList<>();
        for (int v = 0; v <= sizes[0]; v++) {
            graph.add(new ArrayList<>());
        }
        for (int i = 0; i < sizes[1]; i++) {
            int[] edge = ints(in);
            graph.get(edge[0]).add(edge);
        }

        long[] distTo = new long[sizes[0] + 1];
        Arrays.fill(distTo, Long.MAX_VALUE);
        distTo[1] = 0;
        PriorityQueue<Integer> pq = new PriorityQueue<>(Comparator.comparingLong(v -> distTo[v]));
        pq.add(1);

        int reachable = 0;
        long total = 0;
        while (!pq.isEmpty()) {
            int v = pq.poll();
            reachable++;
            total += distTo[v];
            for (int[] edge : graph.get(v)) {
                int w = edge[1];
                if (distTo[v] + edge[2] < distTo[w]) {
                    // decrease-key: take it out, change it, put it back
                    pq.remove(w);
                    distTo[w] = distTo[v] + edge[2];
                    pq.add(w);
                }
            }
        }
        System.out.println(reachable + " " + total);
    }
}
