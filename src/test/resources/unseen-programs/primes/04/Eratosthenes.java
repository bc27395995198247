import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;

// Write the numbers down, take the first one, strike its multiples, repeat.
public class Eratosthenes {
    public static void main(String[] args) {
        try (Scanner in = new Scanner(System.in)) {
            long n = in.nextLong();

            List<Long> board = new ArrayList<>();
            for (long v = 2; v < n; v++) {
                board.add(v);
            }

            long rounds = 0;
            while (!board.isEmpty()) {
                final long p = board.get(0);
                board.removeIf(v -> v % p == 0);
                rounds++;
            }
            System.out.println(rounds);
        }
    }
}
