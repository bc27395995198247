import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Reads {@code KIND SEED N}. A "number" is n itself. */
public class Generator {
    static boolean isPrime(long candidate) {
        for (long divisor = 2; divisor * divisor <= candidate; divisor++) {
            if (candidate % divisor == 0) {
                return false;
            }
        }
        return true;
    }

    static long primeAtMost(long limit) {
        long candidate = Math.max(2, limit);
        while (!isPrime(candidate)) {
            candidate--;
        }
        return candidate;
    }

    /** The other kinds sit where slips show: on a prime, or just past one or its square, in the upper half below n. */
    static long draw(String kind, long seed, long n) {
        long near = n - 1 - Math.floorMod(seed, n / 2 + 1);
        switch (kind) {
            case "number":
                return n;
            case "prime":
                return primeAtMost(near);
            case "past-prime":
                return primeAtMost(near) + 1;
            case "past-square":
                long root = primeAtMost((long) Math.sqrt((double) Math.max(0, near)));
                return root * root + 1;
            default:
                throw new IllegalArgumentException("no input of the kind " + kind);
        }
    }

    public static void main(String[] args) throws IOException {
        String[] request =
                new BufferedReader(new InputStreamReader(System.in)).readLine().split(" ");
        System.out.println(draw(request[0], Long.parseLong(request[1]), Long.parseLong(request[2])));
    }
}
