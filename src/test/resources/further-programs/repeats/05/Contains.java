import java.io.*;
import java.util.*;

public class Contains {
    public static void main(String[] args) throws IOException {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), m = in.nextInt();
        in.nextLine();
        String text = in.hasNextLine() ? in.nextLine() : "";
        int repeats = 0;
        for (int i = 1; i + m <= n; i++) {
            if (text.substring(0, i + m - 1).contains(text.substring(i, i + m))) repeats++;
        }
        System.out.println(repeats);
    }
}
