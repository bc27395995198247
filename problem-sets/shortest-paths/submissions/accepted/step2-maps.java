import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Scanner;

/** The right method with every slow convenience: Scanner, boxed keys and a comparator. */
public class Main {
    record Leg(int town, long length) {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        in.nextInt();
        Map<Integer, List<Leg>> leaving = new HashMap<>();
        for (int left = in.nextInt(); left > 0; left--) {
            leaving.computeIfAbsent(in.nextInt(), town -> new ArrayList<>()).add(new Leg(in.nextInt(), in.nextLong()));
        }
        Map<Integer, Long> distance = new HashMap<>();
        PriorityQueue<Leg> waiting = new PriorityQueue<>(Comparator.comparing(Leg::length));
        waiting.add(new Leg(1, 0));
        while (!waiting.isEmpty()) {
            Leg route = waiting.remove();
            if (distance.putIfAbsent(route.town, route.length) == null) {
                for (Leg road : leaving.getOrDefault(route.town, List.of())) {
                    waiting.add(new Leg(road.town, route.length + road.length));
                }
            }
        }
        System.out.println(distance.size() + " " + distance.values().stream().mapToLong(Long::longValue).sum());
    }
}
