import java.io.*;
import java.util.*;

public class Towns {
    static class Town {
        final Map<Town, Integer> roads = new LinkedHashMap<>();
        long distance = Long.MAX_VALUE;
        boolean finished;
    }

    static Town nearest(Town[] all) {
        Town pick = null;
        long least = Long.MAX_VALUE;
        for (Town town : all) {
            if (!town.finished && town.distance < least) {
                least = town.distance;
                pick = town;
            }
        }
        return pick;
    }

    static int read(StreamTokenizer s) throws IOException {
        s.nextToken();
        return (int) s.nval;
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer s = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        Town[] all = new Town[read(s)];
        for (int i = 0; i < all.length; i++) all[i] = new Town();
        for (int left = read(s); left > 0; left--) {
            Town from = all[read(s) - 1];
            Town to = all[read(s) - 1];
            from.roads.merge(to, read(s), Math::min);
        }
        all[0].distance = 0;
        int count = 0;
        long total = 0;
        for (Town here = nearest(all); here != null; here = nearest(all)) {
            here.finished = true;
            count++;
            total += here.distance;
            for (Map.Entry<Town, Integer> road : here.roads.entrySet()) {
                Town there = road.getKey();
                there.distance = Math.min(there.distance, here.distance + road.getValue());
            }
        }
        System.out.println(count + " " + total);
    }
}
