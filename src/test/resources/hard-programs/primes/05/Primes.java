import java.io.*;
import java.util.BitSet;
public class Primes {
    public static void main(String[] args) throws IOException {
        long n = Long.parseLong(new BufferedReader(new InputStreamReader(System.in)).readLine().trim());
        if (n < 3) { System.out.println(0); return; }
        int odds = (int) (n / 2);
        BitSet composite = new BitSet(odds);
        for (long p = 3; p * p < n; p += 2)
            if (!composite.get((int) (p / 2)))
                for (long q = p * p; q < n; q += 2 * p) composite.set((int) (q / 2));
        System.out.println(odds - composite.cardinality()); // 1 stands in for 2
    }
}
