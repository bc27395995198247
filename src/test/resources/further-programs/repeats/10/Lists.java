import java.io.*;
import java.util.*;

public class Lists {
    static int count(String text, int m, List<Integer> group, int d) {
        int repeats = 0;
        for (; group.size() > 1 && d < m; d++) {
            char pivot = text.charAt(group.get(group.size() / 2) + d);
            List<Integer> less = new ArrayList<>(), same = new ArrayList<>(), more = new ArrayList<>();
            for (int at : group) {
                char letter = text.charAt(at + d);
                (letter < pivot ? less : letter > pivot ? more : same).add(at);
            }
            repeats += count(text, m, less, d) + count(text, m, more, d);
            group = same;
        }
        return repeats + Math.max(0, group.size() - 1);
    }

    public static void main(String[] args) throws IOException {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), m = in.nextInt();
        in.nextLine();
        String text = in.hasNextLine() ? in.nextLine() : "";
        List<Integer> all = new ArrayList<>();
        for (int i = 0; i + m <= n; i++) all.add(i);
        System.out.println(count(text, m, all, 0));
    }
}
