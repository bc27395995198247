import java.util.*;

public class Boxes {
    public static void main(String[] args) {
        int n = new Scanner(System.in).nextInt();
        if (n < 3) { System.out.println(0); return; }
        List<Boolean> prime = new ArrayList<>(Collections.nCopies(n, true));
        prime.set(0, false);
        prime.set(1, false);
        for (int p = 2; p < n; p++) {
            if (prime.get(p)) for (int k = 2 * p; k < n; k += p) prime.set(k, false);
        }
        System.out.println(Collections.frequency(prime, true));
    }
}
