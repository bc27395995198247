import java.util.Scanner;

public class RepeatFinder {
    public static void main(String[] args) {
        Scanner input = new Scanner(System.in);
        int n = input.nextInt();
        int m = input.nextInt();
        if (m > n) {
            System.out.println(0);
            return;
        }
        input.nextLine();
        String text = input.nextLine();

        int repeats = 0;
        for (int later = 1; later + m <= n; later++) {
            boolean seenBefore = false;
            for (int earlier = 0; earlier < later; earlier++) {
                String a = text.substring(earlier, earlier + m);
                String b = text.substring(later, later + m);
                if (a.equals(b)) {
                    seenBefore = true;
                }
            }
            if (seenBefore) {
                repeats++;
            }
        }
        System.out.println(repeats);
    }
}
