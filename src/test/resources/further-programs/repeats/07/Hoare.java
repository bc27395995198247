import java.io.*;
import java.util.*;

public class Hoare {
    static char[] letters;
    static int depth;

    static int compare(int a, int b) {
        for (int k = 0; k < depth; k++) if (letters[a + k] != letters[b + k]) return letters[a + k] - letters[b + k];
        return 0;
    }

    static void sort(int[] at, int low, int high) {
        if (low >= high) return;
        int pivot = at[(low + high) >>> 1], i = low, j = high;
        while (i <= j) {
            while (compare(at[i], pivot) < 0) i++;
            while (compare(at[j], pivot) > 0) j--;
            if (i <= j) { int kept = at[i]; at[i++] = at[j]; at[j--] = kept; }
        }
        sort(at, low, j);
        sort(at, i, high);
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
        sort(at, 0, at.length - 1);
        int repeats = 0;
        for (int i = 1; i < at.length; i++) if (compare(at[i - 1], at[i]) == 0) repeats++;
        System.out.println(repeats);
    }
}
