import java.util.Scanner;

public class OddOnes {
    public static void main(String[] args) {
        int n = new Scanner(System.in).nextInt();
        int found = n > 2 ? 1 : 0;
        for (int c = 3; c < n; c += 2) {
            boolean prime = true;
            for (int d = 3; d <= c / 2; d += 2) {
                prime &= c % d != 0;
            }
            if (prime) found++;
        }
        System.out.println(found);
    }
}
