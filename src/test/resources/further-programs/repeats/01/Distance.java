import java.io.*;
import java.util.*;

public class Distance {
    public static void main(String[] args) throws IOException {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), m = in.nextInt();
        in.nextLine();
        String text = in.hasNextLine() ? in.nextLine() : "";
        int repeats = 0;
        for (int i = 0; i + m <= n; i++) {
            for (int j = 0; j < i; j++) {
                int distance = 0;
                for (int k = 0; k < m; k++) distance += Math.abs(text.charAt(i + k) - text.charAt(j + k));
                if (distance == 0) { repeats++; break; }
            }
        }
        System.out.println(repeats);
    }
}
