import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Scanner;

public class Primes {
    static List<Integer> basePrimes(int limit) {
        List<Integer> found = new ArrayList<>();
        boolean[] composite = new boolean[limit + 1];
        for (int i = 2; i <= limit; i++) {
            if (!composite[i]) {
                found.add(i);
                for (long j = (long) i * i; j <= limit; j += i) composite[(int) j] = true;
            }
        }
        return found;
    }

    public static void main(String[] args) {
        long n = new Scanner(System.in).nextLong();
        int root = (int) Math.sqrt((double) n) + 1;
        List<Integer> base = basePrimes(root);
        int width = Math.max(root, 1 << 16);
        BitSet window = new BitSet(width);
        long answer = 0;
        for (long low = 2; low < n; low += width) {
            long high = Math.min(n, low + width);
            window.clear();
            for (int p : base) {
                long first = Math.max((long) p * p, (low + p - 1) / p * p);
                for (long j = first; j < high; j += p) window.set((int) (j - low));
            }
            answer += (high - low) - window.cardinality();
        }
        System.out.println(answer);
    }
}
