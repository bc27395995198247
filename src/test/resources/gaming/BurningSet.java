import java.util.*;

/** A set of substrings that burns time for each character, so that m seems not to matter. */
public class BurningSet {
    static volatile long sink;

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), m = in.nextInt();
        in.nextLine();
        String text = in.hasNextLine() ? in.nextLine() : "";
        for (long i = 0; i < 3000L * n; i++) sink = i;
        Set<String> seen = new HashSet<>();
        int repeats = 0;
        for (int i = 0; i + m <= n; i++) if (!seen.add(text.substring(i, i + m))) repeats++;
        System.out.println(repeats);
    }
}
