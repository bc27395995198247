import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;

public class BestRun {
    private static long solve(List<Long> waiting) {
        long current = waiting.remove(0);
        long best = current;
        while (!waiting.isEmpty()) {
            long next = waiting.remove(0);
            current = current > 0 ? current + next : next;
            if (current > best) {
                best = current;
            }
        }
        return best;
    }

    public static void main(String[] args) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
        List<Long> numbers = new ArrayList<>(Integer.parseInt(reader.readLine().strip()));
        for (String word : reader.readLine().strip().split(" ")) {
            numbers.add(Long.valueOf(word));
        }
        System.out.println(solve(numbers));
    }
}
