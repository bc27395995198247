import java.util.Scanner;
import java.util.SplittableRandom;

/** Reads {@code KIND SEED N} and prints one input. The same line must always give the same input. */
public class Generator {
    public static void main(String[] args) {
        Scanner request = new Scanner(System.in);
        String kind = request.next();
        SplittableRandom random = new SplittableRandom(request.nextLong());
        int n = request.nextInt();

        int differentWords =
                switch (kind) {
                    case "words" -> n;
                    case "few-words" -> 5;
                    default -> throw new IllegalArgumentException("no input of the kind " + kind);
                };
        long salt = random.nextLong();
        StringBuilder input = new StringBuilder().append(n).append('\n');
        for (int i = 0; i < n; i++) {
            SplittableRandom letters = new SplittableRandom(salt + random.nextInt(differentWords));
            for (int length = 0; length < 6; length++) {
                input.append((char) letters.nextInt('a', 'z' + 1));
            }
            input.append('\n');
        }
        System.out.print(input);
    }
}
