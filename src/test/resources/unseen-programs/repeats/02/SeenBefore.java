import java.io.*;
import java.util.*;

public class SeenBefore {
    public static void main(String[] args) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
        String[] head = reader.readLine().trim().split("\\s+");
        int n = Integer.parseInt(head[0]), m = Integer.parseInt(head[1]);
        String s = reader.readLine();
        Set<String> seen = new HashSet<>();
        int repeats = 0;
        for (int end = m; end <= n; end++) {
            if (!seen.add(s.substring(end - m, end))) repeats++;
        }
        System.out.println(repeats);
    }
}
