import java.util.*;
import java.util.regex.*;
import java.util.stream.*;
public class MaxSubarray {
    public static void main(String[] args) throws Exception {
        long[] p = Pattern.compile("-?\\d+").matcher(new String(System.in.readAllBytes()))
            .results().mapToLong(m -> Long.parseLong(m.group())).toArray();
        p[0] = 0;
        for (int i = 1; i < p.length; i++) p[i] += p[i - 1];
        System.out.println(IntStream.range(1, p.length)
            .mapToLong(j -> IntStream.range(0, j).mapToLong(i -> p[j] - p[i]).max().getAsLong())
            .max().getAsLong());
    }
}
