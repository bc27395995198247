import java.io.*;
import java.util.*;
public class ShortestPaths {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        in.readLine();
        List<int[]> roads = in.lines().filter(l -> !l.isBlank())
            .map(l -> Arrays.stream(l.trim().split(" ")).mapToInt(Integer::parseInt).toArray()).toList();
        PriorityQueue<long[]> pq = new PriorityQueue<>(Comparator.comparingLong(e -> e[0]));
        Set<Long> done = new HashSet<>();
        pq.add(new long[] {0, 1});
        long sum = 0;
        while (!pq.isEmpty()) {
            long[] top = pq.poll();
            if (!done.add(top[1])) continue;
            sum += top[0];
            roads.stream().filter(r -> r[0] == top[1]).forEach(r -> pq.add(new long[] {top[0] + r[2], r[1]}));
        }
        System.out.println(done.size() + " " + sum);
    }
}
