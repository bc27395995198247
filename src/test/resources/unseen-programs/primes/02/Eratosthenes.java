import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;

/** Sieve of Eratosthenes: write the numbers down, then cross out multiples. */
public class Eratosthenes {
    private final List<Integer> remaining = new ArrayList<>();

    Eratosthenes(int n) {
        for (int i = 2; i < n; i++) remaining.add(i);
        for (int at = 0; at < remaining.size(); at++) {
            int p = remaining.get(at);
            if ((long) p * p >= n) break;
            crossOut(p);
        }
    }

    private void crossOut(int p) {
        remaining.removeIf(x -> x > p && x % p == 0);
    }

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        int n = Integer.parseInt(in.readLine().trim());
        System.out.println(new Eratosthenes(n).remaining.size());
    }
}
