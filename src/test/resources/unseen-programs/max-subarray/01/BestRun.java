import java.util.Arrays;
import java.util.Scanner;

public class BestRun {
    public static void main(String[] args) {
        Scanner keyboard = new Scanner(System.in);
        int count = keyboard.nextInt();

        // endingAt[i] is the best sum of a run whose last number is number i
        long[] endingAt = new long[count];
        endingAt[0] = keyboard.nextLong();
        for (int i = 1; i < count; i++) {
            long number = keyboard.nextLong();
            if (endingAt[i - 1] > 0) {
                endingAt[i] = endingAt[i - 1] + number;
            } else {
                endingAt[i] = number;
            }
        }
        keyboard.close();

        System.out.println(Arrays.stream(endingAt).max().getAsLong());
    }
}
