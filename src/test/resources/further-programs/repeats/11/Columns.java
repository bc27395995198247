import java.io.*;
import java.util.*;

public class Columns {
    static char[] letters;
    static int depth;

    static int compare(int a, int b) {
        for (int k = 0; k < depth; k++) if (letters[a + k] != letters[b + k]) return letters[a + k] - letters[b + k];
        return 0;
    }

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer sizes = new StringTokenizer(in.readLine());
        int n = Integer.parseInt(sizes.nextToken()), m = Integer.parseInt(sizes.nextToken());
        String text = Objects.toString(in.readLine(), "");
        letters = text.toCharArray();
        depth = m;
        int[] at = new int[Math.max(0, n - m + 1)];
        Arrays.setAll(at, i -> i);
        for (int k = m - 1; k >= 0 && at.length > 1; k--) {
            int[] start = new int[129], dealt = new int[at.length];
            for (int each : at) start[letters[each + k] + 1]++;
            for (int c = 0; c < 128; c++) start[c + 1] += start[c];
            for (int each : at) dealt[start[letters[each + k]]++] = each;
            at = dealt;
        }
        int repeats = 0;
        for (int i = 1; i < at.length; i++) if (compare(at[i - 1], at[i]) == 0) repeats++;
        System.out.println(repeats);
    }
}
