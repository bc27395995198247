import java.util.Scanner;
import java.util.stream.LongStream;

public class Streams {
    public static void main(String[] args) {
        long n = new Scanner(System.in).nextLong();
        System.out.println(LongStream.range(2, n).parallel()
                .filter(c -> LongStream.rangeClosed(2, (long) Math.sqrt(c)).noneMatch(d -> c % d == 0))
                .count());
    }
}
