import java.io.*;
import java.util.stream.IntStream;
public class Repeats {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String[] first = in.readLine().split(" ");
        int n = Integer.parseInt(first[0]), m = Integer.parseInt(first[1]);
        String s = in.readLine();
        System.out.println(IntStream.rangeClosed(0, n - m)
            .filter(i -> IntStream.range(0, i).anyMatch(j -> s.regionMatches(i, s, j, m))).count());
    }
}
