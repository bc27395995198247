import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Scanner;
import java.util.function.Function;
import java.util.stream.IntStream;

public class Grouping {
    public static void main(String[] args) {
        var in = new Scanner(System.in);
        int n = in.nextInt(), m = in.nextInt();
        in.nextLine();
        var text = in.hasNextLine() ? in.nextLine() : "";
        var tally = IntStream.rangeClosed(0, n - m)
                .mapToObj(i -> text.substring(i, i + m))
                .collect(groupingBy(Function.identity(), counting()));
        System.out.println(tally.values().stream().mapToLong(times -> times - 1).sum());
    }
}
