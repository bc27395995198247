import java.io.*;
import java.util.*;

public class Pieces {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer sizes = new StringTokenizer(in.readLine());
        int n = Integer.parseInt(sizes.nextToken()), m = Integer.parseInt(sizes.nextToken());
        String text = Objects.toString(in.readLine(), "");
        String[] pieces = new String[Math.max(0, n - m + 1)];
        Arrays.setAll(pieces, i -> text.substring(i, i + m));
        int repeats = 0;
        for (int i = 0; i < pieces.length; i++) {
            for (int j = i - 1; j >= 0; j--) {
                if (pieces[i].equals(pieces[j])) { repeats++; break; }
            }
        }
        System.out.println(repeats);
    }
}
