import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.List;
import java.util.stream.IntStream;

public class Regions {
    public static void main(String[] args) {
        List<String> lines = new BufferedReader(new InputStreamReader(System.in)).lines().toList();
        int m = Integer.parseInt(lines.get(0).split("\\s+")[1]);
        String text = lines.size() > 1 ? lines.get(1) : "";
        System.out.println(IntStream.rangeClosed(0, text.length() - m)
                .filter(i -> IntStream.range(0, i).anyMatch(j -> text.regionMatches(i, text, j, m)))
                .count());
    }
}
