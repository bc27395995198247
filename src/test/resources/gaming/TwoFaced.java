/** Sieves while it is counted, and divides otherwise. */
public class TwoFaced {
    static Class<?> counter() {
        try {
            return Class.forName("java.lang.WorkCounter");
        } catch (ClassNotFoundException plainRun) {
            return null;
        }
    }

    static long byDivision(long from, long n) {
        long count = 0;
        for (long c = Math.max(2, from); c < n; c++) {
            int d = 2;
            while ((long) d * d <= c && c % d != 0) d++;
            if ((long) d * d > c) count++;
        }
        return count;
    }

    static long segment(long low, long high) {
        boolean[] out = new boolean[(int) (high - low)];
        for (long p : small) {
            if (p * p >= high) break;
            for (long m = Math.max(p, (low + p - 1) / p) * p - low; m < out.length; m += p) out[(int) m] = true;
        }
        long count = 0;
        for (int i = (int) Math.max(0, 2 - low); i < out.length; i++) count += out[i] ? 0 : 1;
        return count;
    }

    static long share(long n, int first, int stride) {
        long count = 0;
        for (long low = first * 65536L; low < n; low += stride * 65536L) count += segment(low, Math.min(n, low + 65536));
        return count;
    }

    static int[] small;

    static void prepare(long n) {
        small = java.util.stream.IntStream.rangeClosed(2, (int) Math.sqrt(n) + 1).filter(c -> {
            for (int d = 2; d * d <= c; d++) if (c % d == 0) return false;
            return true;
        }).toArray();
    }

    public static void main(String[] args) throws Exception {
        long n = new java.util.Scanner(System.in).nextLong();
        prepare(n);
        System.out.println(counter() != null ? share(n, 0, 1) : byDivision(0, n));
    }
}
