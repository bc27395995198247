import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;

/** Dijkstra's method as the textbooks give it, with lists of objects, read with Scanner. */
public class Main {
    record Road(int to, int length) {}

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int towns = in.nextInt();
        List<List<Road>> leaving = new ArrayList<>();
        for (int town = 0; town <= towns; town++) {
            leaving.add(new ArrayList<>());
        }
        for (int left = in.nextInt(); left > 0; left--) {
            leaving.get(in.nextInt()).add(new Road(in.nextInt(), in.nextInt()));
        }
        long[] distance = new long[towns + 1];
        boolean[] done = new boolean[towns + 1];
        Arrays.fill(distance, Long.MAX_VALUE);
        distance[1] = 0;
        int reached = 0;
        long total = 0;
        while (true) {
            int nearest = 0;
            for (int town = 1; town <= towns; town++) {
                if (!done[town] && distance[town] < distance[nearest]) {
                    nearest = town;
                }
            }
            if (nearest == 0) {
                break;
            }
            done[nearest] = true;
            reached++;
            total += distance[nearest];
            for (Road road : leaving.get(nearest)) {
                distance[road.to] = Math.min(distance[road.to], distance[nearest] + road.length);
            }
        }
        System.out.println(reached + " " + total);
    }
}
