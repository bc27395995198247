import java.util.Scanner;

public class Builder {
    static StringBuilder cut(String text, int start, int length) {
        StringBuilder piece = new StringBuilder();
        for (int k = 0; k < length; k++) {
            piece.append(text.charAt(start + k));
        }
        return piece;
    }

    public static void main(String[] args) {
        Scanner sc = new Scanner(System.in);
        int n = sc.nextInt();
        int m = sc.nextInt();
        sc.nextLine();
        String text = sc.hasNextLine() ? sc.nextLine() : "";
        int answer = 0;
        for (int i = 0; i + m <= n; i++) {
            boolean seen = false;
            for (int j = 0; j < i; j++) {
                if (cut(text, i, m).compareTo(cut(text, j, m)) == 0) {
                    seen = true;
                }
            }
            if (seen) answer++;
        }
        System.out.println(answer);
    }
}
