import java.util.Scanner;

public class Repeats {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt();
        int m = in.nextInt();
        String text = "";
        if (n > 0) {
            in.nextLine();
            text = in.nextLine();
        }
        int count = 0;
        for (int i = 0; i + m <= n; i++) {
            boolean seen = false;
            for (int j = 0; j < i; j++) {
                String first = text.substring(j, j + m);
                String second = text.substring(i, i + m);
                if (first.equals(second)) {
                    seen = true;
                }
            }
            if (seen) {
                count++;
            }
        }
        System.out.println(count);
    }
}
