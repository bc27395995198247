import java.util.LinkedList;
import java.util.List;
import java.util.Scanner;
import java.util.stream.LongStream;

public class TakeWhile {
    private final List<Long> known = new LinkedList<>();

    private void consider(long candidate) {
        boolean composite = known.stream()
                .takeWhile(p -> p * p <= candidate)
                .anyMatch(p -> candidate % p == 0);
        if (!composite) {
            known.add(candidate);
        }
    }

    public static void main(String[] args) {
        TakeWhile finder = new TakeWhile();
        LongStream.range(2, new Scanner(System.in).nextLong()).forEach(finder::consider);
        System.out.println(finder.known.size());
    }
}
