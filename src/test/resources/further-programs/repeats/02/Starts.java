import java.io.*;
import java.util.*;

public class Starts {
    public static void main(String[] args) throws IOException {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), m = in.nextInt();
        in.nextLine();
        String text = in.hasNextLine() ? in.nextLine() : "";
        int repeats = 0;
        for (int i = 0; i + m <= n; i++) {
            String piece = text.substring(i, i + m);
            int j = 0;
            while (!text.startsWith(piece, j)) j++;
            if (j < i) repeats++;
        }
        System.out.println(repeats);
    }
}
