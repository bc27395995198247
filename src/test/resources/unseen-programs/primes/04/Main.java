import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;

public class Main {
    private final List<Integer> known = new ArrayList<>();

    private void consider(int candidate) {
        double root = Math.sqrt(candidate);
        for (Integer p : known) {
            if (p > root) {
                break;
            }
            if (candidate % p == 0) {
                return;
            }
        }
        known.add(candidate);
    }

    public static void main(String[] args) {
        int n = Integer.parseInt(new Scanner(System.in).next());
        Main finder = new Main();
        for (int c = 2; c < n; c++) {
            finder.consider(c);
        }
        System.out.println(finder.known.size());
    }
}
