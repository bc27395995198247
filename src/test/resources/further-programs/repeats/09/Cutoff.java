import java.io.*;
import java.util.*;

public class Cutoff {
    static char[] letters;
    static int depth;

    static int compare(int a, int b) {
        for (int k = 0; k < depth; k++) if (letters[a + k] != letters[b + k]) return letters[a + k] - letters[b + k];
        return 0;
    }

    static void swap(int[] at, int i, int j) { int kept = at[i]; at[i] = at[j]; at[j] = kept; }

    static boolean less(int a, int b, int from) {
        for (int k = from; k < depth; k++) if (letters[a + k] != letters[b + k]) return letters[a + k] < letters[b + k];
        return false;
    }

    static void sort(int[] at, int low, int high, int d) {
        if (d == depth) return;
        if (high - low < 15) {
            for (int i = low + 1; i <= high; i++)
                for (int j = i; j > low && less(at[j], at[j - 1], d); j--) swap(at, j, j - 1);
            return;
        }
        int pivot = letters[at[(low + high) >>> 1] + d], less = low, more = high, i = low;
        while (i <= more) {
            int letter = letters[at[i] + d];
            if (letter < pivot) swap(at, less++, i++);
            else if (letter > pivot) swap(at, i, more--);
            else i++;
        }
        sort(at, low, less - 1, d);
        sort(at, less, more, d + 1);
        sort(at, more + 1, high, d);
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
        sort(at, 0, at.length - 1, 0);
        int repeats = 0;
        for (int i = 1; i < at.length; i++) if (compare(at[i - 1], at[i]) == 0) repeats++;
        System.out.println(repeats);
    }
}
