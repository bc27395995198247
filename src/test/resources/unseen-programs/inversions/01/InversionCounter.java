import java.util.Scanner;

public class InversionCounter {

    /** How many numbers to the right of position p are smaller than the one at p. */
    public static int smallerAfter(int[] numbers, int p) {
        int found = 0;
        for (int q = p + 1; q < numbers.length; q++) {
            if (numbers[q] < numbers[p]) {
                found++;
            }
        }
        return found;
    }

    public static void main(String[] args) {
        Scanner keyboard = new Scanner(System.in);
        int[] numbers = new int[keyboard.nextInt()];
        for (int p = 0; p < numbers.length; p++) {
            numbers[p] = keyboard.nextInt();
        }
        long total = 0;
        for (int p = 0; p < numbers.length; p++) {
            total = total + smallerAfter(numbers, p);
        }
        System.out.println(total);
        keyboard.close();
    }
}
