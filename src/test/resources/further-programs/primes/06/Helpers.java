import java.util.Scanner;

class Helpers {
    static boolean divides(int d, int c) { return c / d * d == c; }
    static int square(int d) { return d * d; }
    static boolean even(int c) { return divides(2, c); }

    static boolean prime(int c) {
        if (even(c)) return c == 2;
        int d = 3;
        while (square(d) <= c && !divides(d, c)) d += 2;
        return square(d) > c;
    }

    public static void main(String[] args) {
        int n = Integer.parseInt(new Scanner(System.in).next());
        int total = 0;
        for (int c = n - 1; c > 1; c--) total += prime(c) ? 1 : 0;
        System.out.printf("%d%n", total);
    }
}
