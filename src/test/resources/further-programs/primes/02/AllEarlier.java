import java.util.*;

public class AllEarlier {
    public static void main(String[] args) {
        int n = new Scanner(System.in).nextInt();
        List<Integer> primes = new ArrayList<>();
        candidates:
        for (int c = 2; c < n; c++) {
            for (int p : primes) {
                if (c % p == 0) continue candidates;
            }
            primes.add(c);
        }
        System.out.println(primes.size());
    }
}
