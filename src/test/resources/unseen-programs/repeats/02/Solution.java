import java.io.*;
import java.util.stream.IntStream;

public class Solution {
    public static void main(String[] args) throws IOException {
        var reader = new BufferedReader(new InputStreamReader(System.in));
        var header = reader.readLine().trim().split("\\s+");
        int n = Integer.parseInt(header[0]);
        int m = Integer.parseInt(header[1]);
        var text = reader.readLine();

        // every window is either the first of its kind or a repeat
        int windows = Math.max(0, n - m + 1);
        long different = IntStream.range(0, windows)
                .mapToObj(i -> text.substring(i, i + m))
                .distinct()
                .count();

        System.out.println(windows - different);
    }
}
