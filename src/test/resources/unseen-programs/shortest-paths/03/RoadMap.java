import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

public class RoadMap
{
    static final long UNKNOWN = Long.MAX_VALUE;

    static class Town implements Comparable<Town>
    {
        long distance = UNKNOWN;
        final Map<Town, Integer> neighbours = new HashMap<>();

        @Override
        public int compareTo(Town other)
        {
            return Long.compare(distance, other.distance);
        }
    }

    public static void main(String[] args) throws IOException
    {
        BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
        String[] header = reader.readLine().trim().split(" ");
        Town[] towns = new Town[Integer.parseInt(header[0])];
        Set<Town> unvisited = new LinkedHashSet<>();
        for (int i = 0; i < towns.length; i++)
        {
            towns[i] = new Town();
            unvisited.add(towns[i]);
        }
        for (int left = Integer.parseInt(header[1]); left > 0; left--)
        {
            String[] parts = reader.readLine().trim().split(" ");
            Town from = towns[Integer.parseInt(parts[0]) - 1];
            Town to = towns[Integer.parseInt(parts[1]) - 1];
            from.neighbours.merge(to, Integer.parseInt(parts[2]), Math::min);
        }

        towns[0].distance = 0;
        long total = 0;
        while (!unvisited.isEmpty())
        {
            Town nearest = Collections.min(unvisited);
            if (nearest.distance == UNKNOWN)
                break;
            unvisited.remove(nearest);
            total += nearest.distance;
            nearest.neighbours.forEach((town, length) ->
                town.distance = Math.min(town.distance, nearest.distance + length));
        }
        System.out.println((towns.length - unvisited.size()) + " " + total);
    }
}
