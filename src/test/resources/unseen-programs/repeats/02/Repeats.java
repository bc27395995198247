import java.io.*;
import java.util.*;

public class Repeats {
    public static void main(String[] args) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer st = new StringTokenizer(reader.readLine());
        int n = Integer.parseInt(st.nextToken());
        int m = Integer.parseInt(st.nextToken());
        String text = reader.readLine();
        Set<String> seen = new HashSet<>();
        long repeats = 0;
        for (int end = m; end <= n; end++) {
            if (!seen.add(text.substring(end - m, end))) repeats++;
        }
        System.out.println(repeats);
    }
}
