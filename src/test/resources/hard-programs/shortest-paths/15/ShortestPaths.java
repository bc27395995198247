import java.util.*;
public class ShortestPaths {
    record Step(String town, long cost) {}
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = Integer.parseInt(in.nextLine().trim().split("\\s+")[1]);
        Map<String, List<Step>> map = new TreeMap<>();
        for (int i = 0; i < n; i++) {
            Scanner line = new Scanner(in.nextLine());
            map.computeIfAbsent(line.next(), k -> new LinkedList<>()).add(new Step(line.next(), line.nextLong()));
        }
        Map<String, Long> dist = new TreeMap<>();
        Queue<Step> queue = new PriorityQueue<>(Comparator.comparing(Step::cost));
        queue.add(new Step("1", 0));
        while (!queue.isEmpty()) {
            Step s = queue.remove();
            if (dist.putIfAbsent(s.town, s.cost) != null) continue;
            for (Step e : map.getOrDefault(s.town, List.of())) queue.add(new Step(e.town, s.cost + e.cost));
        }
        System.out.println(dist.size() + " " + dist.values().stream().reduce(0L, Long::sum));
    }
}
