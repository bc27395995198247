import java.io.*;
import java.util.*;

public class Ordered {
    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer st = new StringTokenizer(br.readLine());
        int n = Integer.parseInt(st.nextToken());
        int m = Integer.parseInt(st.nextToken());
        String s = br.readLine();
        SortedSet<String> set = new TreeSet<>();
        int dup = 0;
        for (int i = 0; i <= n - m; i++) {
            if (!set.add(s.substring(i, i + m))) dup++;
        }
        System.out.println(dup);
    }
}
