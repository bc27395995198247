import java.util.Scanner;

public class FixedTable {
    static final int MAX = 20_000_000;

    public static void main(String[] args) {
        boolean[] composite = new boolean[MAX];
        for (int i = 2; i * i < MAX; i++)
            if (!composite[i]) for (int j = i * i; j < MAX; j += i) composite[j] = true;
        int n = new Scanner(System.in).nextInt(), count = 0;
        for (int i = 2; i < n; i++) if (!composite[i]) count++;
        System.out.println(count);
    }
}
