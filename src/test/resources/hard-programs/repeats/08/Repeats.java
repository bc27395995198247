import java.io.*;
import java.util.*;
public class Repeats {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer st = new StringTokenizer(in.readLine());
        int n = Integer.parseInt(st.nextToken()), m = Integer.parseInt(st.nextToken()), count = 0;
        String s = in.readLine();
        Set<Integer> seen = new TreeSet<>((a, b) -> {
            for (int k = 0; k < m; k++)
                if (s.charAt(a + k) != s.charAt(b + k)) return s.charAt(a + k) - s.charAt(b + k);
            return 0;
        });
        for (int i = 0; i + m <= n; i++) if (!seen.add(i)) count++;
        System.out.println(count);
    }
}
