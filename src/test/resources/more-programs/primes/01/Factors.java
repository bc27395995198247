import java.util.*;

public class Factors {
    private static List<Integer> factorsOf(int number) {
        List<Integer> factors = new ArrayList<>();
        for (int f = 1; f <= number; f++)
            if (number % f == 0)
                factors.add(f);
        return factors;
    }

    public static void main(String[] args) {
        Scanner keyboard = new Scanner(System.in);
        int limit = keyboard.nextInt();
        int total = 0;
        for (int number = 1; number < limit; number++)
            if (factorsOf(number).size() == 2)
                total++;
        System.out.printf("%d%n", total);
        keyboard.close();
    }
}
