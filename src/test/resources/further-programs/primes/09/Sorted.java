import java.util.*;

public class Sorted {
    public static void main(String[] args) {
        int n = new Scanner(System.in).nextInt();
        TreeSet<Integer> primes = new TreeSet<>();
        for (int c = 2; c < n; c++) {
            boolean prime = true;
            for (int p : primes.headSet((int) Math.sqrt(c), true)) {
                if (c % p == 0) { prime = false; break; }
            }
            if (prime) primes.add(c);
        }
        System.out.println(primes.size());
    }
}
