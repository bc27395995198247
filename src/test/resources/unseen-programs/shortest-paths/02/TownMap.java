import java.io.*;
import java.util.*;

public class TownMap {
    static class Town {
        final Map<Town, Integer> exits = new LinkedHashMap<>();
        long dist = -1;
        boolean visited;
    }

    static Town nearest(Town[] towns) {
        Town pick = null;
        for (Town t : towns) {
            if (t.visited || t.dist < 0) continue;
            if (pick == null || t.dist < pick.dist) pick = t;
        }
        return pick;
    }

    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        String[] head = br.readLine().trim().split("\\s+");
        Town[] towns = new Town[Integer.parseInt(head[0])];
        for (int i = 0; i < towns.length; i++) towns[i] = new Town();
        for (int i = Integer.parseInt(head[1]); i > 0; i--) {
            StringTokenizer st = new StringTokenizer(br.readLine());
            Town a = towns[Integer.parseInt(st.nextToken()) - 1];
            Town b = towns[Integer.parseInt(st.nextToken()) - 1];
            a.exits.merge(b, Integer.parseInt(st.nextToken()), Math::min);
        }

        towns[0].dist = 0;
        int reached = 0;
        long sum = 0;
        for (Town cur = towns[0]; cur != null; cur = nearest(towns)) {
            cur.visited = true;
            reached++;
            sum += cur.dist;
            for (Map.Entry<Town, Integer> e : cur.exits.entrySet()) {
                Town next = e.getKey();
                long via = cur.dist + e.getValue();
                if (next.dist < 0 || via < next.dist) next.dist = via;
            }
        }
        System.out.printf("%d %d%n", reached, sum);
    }
}
