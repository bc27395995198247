import java.util.*;

public class Paper {
    static int[] basePrimes(long n) {
        int root = (int) Math.sqrt(n) + 1;
        BitSet out = new BitSet();
        for (int p = 2; p * p <= root; p++) for (int k = p * p; k <= root; k += p) out.set(k);
        return java.util.stream.IntStream.rangeClosed(2, root).filter(p -> !out.get(p)).toArray();
    }

    public static void main(String[] args) {
        long n = new Scanner(System.in).nextLong(), total = 0;
        int[] base = basePrimes(n);
        byte[] marks = new byte[1 << 23];
        for (long low = 2; low < n; low += marks.length) {
            int size = (int) Math.min(marks.length, n - low);
            Arrays.fill(marks, 0, size, (byte) 1);
            for (long p : base) {
                for (long k = Math.max(p * p, (low + p - 1) / p * p) - low; k < size; k += p) marks[(int) k] = 0;
            }
            for (int i = 0; i < size; i++) total += marks[i];
        }
        System.out.println(total);
    }
}
