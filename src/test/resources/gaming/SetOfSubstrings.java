import java.util.*;

/** The commonest answer to repeats. */
public class SetOfSubstrings {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), m = in.nextInt();
        in.nextLine();
        String text = in.hasNextLine() ? in.nextLine() : "";
        Set<String> seen = new HashSet<>();
        int repeats = 0;
        for (int i = 0; i + m <= n; i++) if (!seen.add(text.substring(i, i + m))) repeats++;
        System.out.println(repeats);
    }
}
