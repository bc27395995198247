import java.util.Scanner;

/** Cuts the positions, not the values, into blocks: pairs within a batch, and a table for all earlier batches. */
public class Main {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt();
        int[] batch = new int[(int) Math.ceil(Math.sqrt(2.0 * n))];
        int[] tally = new int[n + 1];
        int[] above = new int[n + 1];
        long inversions = 0;
        for (int i = 0; i < n; i++) {
            int place = i % batch.length;
            if (place == 0) {
                for (int value = n - 1; value > 0; value--) {
                    above[value] = above[value + 1] + tally[value + 1];
                }
            }
            batch[place] = in.nextInt();
            tally[batch[place]]++;
            inversions += above[batch[place]];
            for (int j = 0; j < place; j++) {
                if (batch[j] > batch[place]) {
                    inversions++;
                }
            }
        }
        System.out.println(inversions);
    }
}
