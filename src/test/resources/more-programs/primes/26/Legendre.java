import java.util.*;

public class Legendre {
    static int[] primes;

    // How many of 1..x are divisible by none of the first a primes.
    static long phi(long x, int a) {
        if (a == 0) return x;
        if (x <= primes[a - 1]) return x > 0 ? 1 : 0;
        long result = x;
        for (int i = 0; i < a; i++) result -= phi(x / primes[i], i);
        return result;
    }

    public static void main(String[] args) {
        long x = new Scanner(System.in).nextLong() - 1;
        if (x < 2) {
            System.out.println(0);
            return;
        }
        int root = (int) Math.sqrt(x);
        boolean[] composite = new boolean[root + 1];
        primes = new int[root + 1];
        int a = 0;
        for (int i = 2; i <= root; i++) {
            if (composite[i]) continue;
            primes[a++] = i;
            for (long j = (long) i * i; j <= root; j += i) composite[(int) j] = true;
        }
        System.out.println(phi(x, a) + a - 1);
    }
}
