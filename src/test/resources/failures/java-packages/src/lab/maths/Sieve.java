package lab.maths;

public class Sieve {
    public static int below(int n) {
        boolean[] crossed = new boolean[n + 1];
        int count = 0;
        for (int p = 2; p < n; p++) {
            if (crossed[p]) continue;
            count++;
            for (long m = (long) p * p; m < n; m += p) crossed[(int) m] = true;
        }
        return count;
    }

    public static void main(String[] args) {
        System.out.println("A test: " + below(100));
    }
}
