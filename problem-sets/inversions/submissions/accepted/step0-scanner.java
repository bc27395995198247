import java.util.Scanner;

/** Insertion sort behind Scanner, whose cost for each number makes the slope look less than 2. */
public class Main {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int[] sorted = new int[in.nextInt()];
        long moves = 0;
        for (int i = 0; i < sorted.length; i++) {
            int value = in.nextInt();
            int at = i;
            while (at > 0 && sorted[at - 1] > value) {
                sorted[at] = sorted[--at];
                moves++;
            }
            sorted[at] = value;
        }
        System.out.println(moves);
    }
}
