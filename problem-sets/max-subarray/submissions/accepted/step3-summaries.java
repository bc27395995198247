import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;

/** It divides and conquers, but joins two halves in constant time, so it is linear. */
public class Main {
    record Summary(long total, long prefix, long suffix, long best) {}

    static Summary of(List<Long> values, int from, int to) {
        if (to - from == 1) {
            long value = values.get(from);
            return new Summary(value, value, value, value);
        }
        Summary left = of(values, from, (from + to) / 2);
        Summary right = of(values, (from + to) / 2, to);
        return new Summary(
                left.total + right.total,
                Math.max(left.prefix, left.total + right.prefix),
                Math.max(right.suffix, right.total + left.suffix),
                Math.max(left.suffix + right.prefix, Math.max(left.best, right.best)));
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        List<Long> values = new ArrayList<>();
        for (int left = in.nextInt(); left > 0; left--) {
            values.add(in.nextLong());
        }
        System.out.println(of(values, 0, values.size()).best);
    }
}
