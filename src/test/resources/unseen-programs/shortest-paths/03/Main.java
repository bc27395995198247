import java.io.*;
import java.util.*;

public class Main {
    static StreamTokenizer st = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));

    static int ni() throws IOException {
        st.nextToken();
        return (int) st.nval;
    }

    public static void main(String[] args) throws IOException {
        int t = ni(), n = ni();
        int[] head = new int[t + 1], nxt = new int[n + 1], to = new int[n + 1], len = new int[n + 1];
        for (int e = 1; e <= n; e++) {
            int u = ni();
            to[e] = ni();
            len[e] = ni();
            nxt[e] = head[u];
            head[u] = e;
        }

        // arrival time -> towns that somebody arrives at then
        TreeMap<Long, List<Integer>> agenda = new TreeMap<>();
        agenda.put(0L, List.of(1));
        BitSet done = new BitSet(t + 1);
        long sum = 0;
        while (!agenda.isEmpty()) {
            var event = agenda.pollFirstEntry();
            long now = event.getKey();
            for (int u : event.getValue()) {
                if (done.get(u)) continue;
                done.set(u);
                sum += now;
                for (int e = head[u]; e != 0; e = nxt[e])
                    if (!done.get(to[e]))
                        agenda.computeIfAbsent(now + len[e], k -> new ArrayList<>()).add(to[e]);
            }
        }
        System.out.println(done.cardinality() + " " + sum);
    }
}
