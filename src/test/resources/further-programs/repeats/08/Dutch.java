import java.io.*;
import java.util.*;

public class Dutch {
    static char[] letters;
    static int depth;

    static int compare(int a, int b) {
        for (int k = 0; k < depth; k++) if (letters[a + k] != letters[b + k]) return letters[a + k] - letters[b + k];
        return 0;
    }

    static void swap(int[] at, int i, int j) { int kept = at[i]; at[i] = at[j]; at[j] = kept; }

    static void sort(int[] at, int low, int high, Random random) {
        if (low >= high) return;
        int pivot = at[low + random.nextInt(high - low + 1)], less = low, more = high, i = low;
        while (i <= more) {
            int order = compare(at[i], pivot);
            if (order < 0) swap(at, less++, i++);
            else if (order > 0) swap(at, i, more--);
            else i++;
        }
        sort(at, low, less - 1, random);
        sort(at, more + 1, high, random);
    }

    public static void main(String[] args) throws IOException {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), m = in.nextInt();
        in.nextLine();
        String text = in.hasNextLine() ? in.nextLine() : "";
        letters = text.toCharArray();
        depth = m;
        int[] at = new int[Math.max(0, n - m + 1)];
        Arrays.setAll(at, i -> i);
        sort(at, 0, at.length - 1, new Random(7));
        int repeats = 0;
        for (int i = 1; i < at.length; i++) if (compare(at[i - 1], at[i]) == 0) repeats++;
        System.out.println(repeats);
    }
}
