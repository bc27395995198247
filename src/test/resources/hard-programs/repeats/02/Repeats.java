import java.util.Scanner;
public class Repeats {
    public static void main(String[] args) {
        Scanner sc = new Scanner(System.in);
        int n = sc.nextInt(), m = sc.nextInt(), count = 0;
        sc.nextLine();
        String text = n > 0 ? sc.nextLine() : "";
        for (int i = 0; i + m <= n; i++)
            for (int j = 0; j < i; j++)
                if (text.substring(i, i + m).equals(text.substring(j, j + m))) {
                    count++;
                    break;
                }
        System.out.println(count);
    }
}
