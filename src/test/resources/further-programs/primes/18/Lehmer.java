import java.util.*;

public class Lehmer {
    static int[] primes, pi;
    static final Map<Long, Long> memo = new HashMap<>();

    static long phi(long x, int a) {
        if (a == 0 || x == 0) return x;
        if (a == 1) return (x + 1) / 2;
        if (x < pi.length && x < (long) primes[a] * primes[a]) return Math.max(1, pi[(int) x] - a + 1);
        Long known = memo.get(x * 4096 + a);
        if (known != null) return known;
        long value = phi(x, a - 1) - phi(x / primes[a - 1], a - 1);
        memo.put(x * 4096 + a, value);
        return value;
    }

    static long count(long x) {
        if (x < pi.length) return pi[(int) x];
        int a = pi[(int) Math.sqrt(Math.sqrt(x))], b = pi[(int) Math.sqrt(x)], c = pi[(int) Math.cbrt(x)];
        long sum = phi(x, a) + (long) (b + a - 2) * (b - a + 1) / 2;
        for (int i = a; i < b; i++) {
            long w = x / primes[i];
            sum -= count(w);
            if (i < c) for (int j = i; j < pi[(int) Math.sqrt(w)]; j++) sum -= count(w / primes[j]) - j;
        }
        return sum;
    }

    public static void main(String[] args) {
        long x = Math.max(0, new Scanner(System.in).nextLong() - 1);
        pi = new int[(int) Math.pow(x, 2.0 / 3) + 100];
        primes = new int[pi.length / 2];
        boolean[] out = new boolean[pi.length];
        for (int p = 2; p < pi.length; p++) {
            pi[p] = pi[p - 1];
            if (out[p]) continue;
            primes[pi[p]++] = p;
            for (long k = (long) p * p; k < pi.length; k += p) out[(int) k] = true;
        }
        System.out.println(count(x));
    }
}
