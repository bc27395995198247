import java.util.Scanner;

public class PrimeCounter {
    public static boolean isPrime(int number) {
        boolean prime = number > 1;
        int divisor = 2;
        while (prime && divisor <= number / 2) {
            if (number % divisor == 0) {
                prime = false;
            }
            divisor++;
        }
        return prime;
    }

    public static void main(String[] args) {
        Scanner keyboard = new Scanner(System.in);
        int limit = keyboard.nextInt();
        int total = 0;
        for (int i = 0; i < limit; i++) {
            if (isPrime(i)) {
                total = total + 1;
            }
        }
        System.out.println(total);
        keyboard.close();
    }
}
