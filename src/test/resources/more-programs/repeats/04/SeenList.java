import java.util.ArrayList;
import java.util.Scanner;

public class SeenList {
    public static void main(String[] args) {
        Scanner input = new Scanner(System.in);
        String[] first = input.nextLine().split(" ");
        int n = Integer.valueOf(first[0]), m = Integer.valueOf(first[1]);
        String text = n == 0 ? "" : input.nextLine();
        ArrayList<String> seen = new ArrayList<String>();
        int again = 0;
        for (int end = m; end <= n; end++) {
            String piece = text.substring(end - m, end);
            if (seen.contains(piece)) again++;
            else seen.add(piece);
        }
        System.out.println("" + again);
    }
}
