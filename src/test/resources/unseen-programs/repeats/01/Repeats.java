import java.util.Scanner;

public class Repeats {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt();
        int m = in.nextInt();
        in.nextLine();
        String text = in.hasNextLine() ? in.nextLine() : "";
        long count = 0;
        for (int i = 0; i + m <= n; i++) {
            boolean seen = false;
            for (int j = 0; j < i; j++) {
                String a = text.substring(i, i + m);
                String b = text.substring(j, j + m);
                if (a.equals(b)) {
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
