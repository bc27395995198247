import java.util.Scanner;

public class PrimeCounter {

    // a factor can never be more than half of the number
    public static boolean checkPrime(int number) {
        boolean stillPrime = true;
        int divisor = 2;
        while (stillPrime && divisor <= number / 2) {
            if (number % divisor == 0) {
                stillPrime = false;
            }
            divisor = divisor + 1;
        }
        return stillPrime;
    }

    public static void main(String[] args) {
        Scanner keyboard = new Scanner(System.in);
        int limit = keyboard.nextInt();
        int total = 0;
        for (int number = 2; number < limit; number++) {
            if (checkPrime(number) == true) {
                total++;
            }
        }
        System.out.println(total);
        keyboard.close();
    }
}
