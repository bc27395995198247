import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        in.nextToken();
        int n = (int) in.nval;
        SortedSet<Long> prefixes = new TreeSet<>();
        long running = 0;
        long answer = Long.MIN_VALUE;
        for (int i = 0; i < n; i++) {
            prefixes.add(running);
            in.nextToken();
            running += (long) in.nval;
            long candidate = running - prefixes.first();
            if (candidate > answer) answer = candidate;
        }
        System.out.println(answer);
    }
}
