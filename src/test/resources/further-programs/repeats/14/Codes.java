import java.io.*;
import java.util.*;

public class Codes {
    public static void main(String[] args) throws IOException {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), m = in.nextInt();
        in.nextLine();
        String text = in.hasNextLine() ? in.nextLine() : "";
        Set<Integer> seen = new HashSet<>();
        int repeats = 0;
        for (int i = 0; i + m <= n; i++) if (!seen.add(text.substring(i, i + m).hashCode())) repeats++;
        System.out.println(repeats);
    }
}
