import java.util.HashSet;
import java.util.Scanner;

public class Words {
    public static void main(String[] args) {
        Scanner sc = new Scanner(System.in);
        sc.nextInt();
        int m = sc.nextInt();
        String text = sc.hasNext() ? sc.next() : "";
        HashSet<String> seen = new HashSet<>();
        int count = 0;
        for (int i = 0; i + m <= text.length(); i++) {
            if (!seen.add(text.substring(i, i + m))) count++;
        }
        System.out.println(count);
    }
}
