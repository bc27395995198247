import java.io.*;
import java.util.*;

public class Strings {
    public static void main(String[] args) throws IOException {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), m = in.nextInt();
        in.nextLine();
        String text = in.hasNextLine() ? in.nextLine() : "";
        List<String> pieces = new ArrayList<>();
        for (int i = 0; i + m <= n; i++) pieces.add(text.substring(i, i + m));
        Collections.sort(pieces);
        int repeats = 0;
        for (int i = 1; i < pieces.size(); i++) if (pieces.get(i).equals(pieces.get(i - 1))) repeats++;
        System.out.println(repeats);
    }
}
