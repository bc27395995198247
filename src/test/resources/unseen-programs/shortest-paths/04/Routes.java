import java.io.*;
import java.util.*;

public class Routes {
    record Link(int target, int cost) {}

    public static void main(String[] args) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
        int n = Integer.parseInt(reader.readLine().trim().split(" ")[1]);
        Map<Integer, List<Link>> graph = new HashMap<>();
        for (int i = 0; i < n; i++) {
            String[] f = reader.readLine().trim().split(" ");
            graph.computeIfAbsent(Integer.parseInt(f[0]), k -> new LinkedList<>())
                 .add(new Link(Integer.parseInt(f[1]), Integer.parseInt(f[2])));
        }

        Map<Integer, Long> best = new HashMap<>();
        TreeSet<Integer> open = new TreeSet<>(
            Comparator.<Integer>comparingLong(best::get).thenComparingInt(v -> v));
        best.put(1, 0L);
        open.add(1);
        while (!open.isEmpty()) {
            int u = open.pollFirst();
            for (Link link : graph.getOrDefault(u, List.of())) {
                long offer = best.get(u) + link.cost();
                Long old = best.get(link.target());
                if (old != null && old <= offer) continue;
                if (old != null) open.remove(link.target());
                best.put(link.target(), offer);
                open.add(link.target());
            }
        }
        long sum = 0;
        for (long d : best.values()) sum += d;
        System.out.println(best.size() + " " + sum);
    }
}
