import java.util.Scanner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

public class NoneMatch {
    static final IntPredicate PRIME = c -> IntStream.range(2, c).noneMatch(d -> c % d == 0);

    public static void main(String... args) {
        try (var in = new Scanner(System.in)) {
            System.out.println(IntStream.range(2, in.nextInt()).filter(PRIME).count());
        }
    }
}
