import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

public class Disorder {

    static class Tally {
        private final Map<Integer, Long> cells = new TreeMap<>();
        private final int limit;

        Tally(int limit) {
            this.limit = limit;
        }

        void record(int value) {
            for (int i = value; i <= limit; i += Integer.lowestOneBit(i)) {
                cells.merge(i, 1L, Long::sum);
            }
        }

        long atMost(int value) {
            long count = 0;
            for (int i = value; i > 0; i -= Integer.lowestOneBit(i)) {
                count += cells.getOrDefault(i, 0L);
            }
            return count;
        }
    }

    public static void main(String[] args) throws IOException {
        var text = new String(System.in.readAllBytes()).strip();
        int[] input = Arrays.stream(text.split("\\s+")).mapToInt(Integer::parseInt).toArray();
        var tally = new Tally(input[0]);
        long inversions = 0;
        for (int position = input[0]; position >= 1; position--) {
            inversions += tally.atMost(input[position] - 1);
            tally.record(input[position]);
        }
        System.out.println(inversions);
    }
}
