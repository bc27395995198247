import java.io.*;
import java.util.*;
public class ShortestPaths {
    static StreamTokenizer st = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    static int read() throws IOException { st.nextToken(); return (int) st.nval; }
    public static void main(String[] args) throws IOException {
        int t = read(), n = read(), count = 0;
        int[] head = new int[t + 1], next = new int[n + 1], to = new int[n + 1], w = new int[n + 1];
        for (int e = 1; e <= n; e++) {
            int a = read();
            to[e] = read();
            w[e] = read();
            next[e] = head[a];
            head[a] = e;
        }
        long[] d = new long[t + 1];
        Arrays.fill(d, Long.MAX_VALUE);
        TreeSet<Integer> open = new TreeSet<>((a, b) -> d[a] != d[b] ? Long.compare(d[a], d[b]) : a - b);
        d[1] = 0;
        open.add(1);
        long sum = 0;
        while (!open.isEmpty()) {
            int u = open.pollFirst();
            count++;
            sum += d[u];
            for (int e = head[u]; e > 0; e = next[e])
                if (d[u] + w[e] < d[to[e]]) {
                    open.remove(to[e]);
                    d[to[e]] = d[u] + w[e];
                    open.add(to[e]);
                }
        }
        System.out.println(count + " " + sum);
    }
}
