package lab.app;

import lab.maths.Sieve;

public class Primes {
    public static void main(String[] args) {
        System.out.println(Sieve.below(new java.util.Scanner(System.in).nextInt()));
    }
}
