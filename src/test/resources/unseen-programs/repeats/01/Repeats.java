import java.util.Scanner;

public class Repeats
{
    public static void main(String[] args)
    {
        Scanner scan = new Scanner(System.in);
        int n = scan.nextInt();
        int m = scan.nextInt();
        if (m > n)
        {
            System.out.println(0);
            return;
        }
        scan.nextLine(); // rest of the first line
        String text = scan.nextLine();

        int repeats = 0;
        for (int later = 1; later + m <= n; later++)
        {
            for (int earlier = 0; earlier < later; earlier++)
            {
                String a = text.substring(earlier, earlier + m);
                String b = text.substring(later, later + m);
                if (a.equals(b))
                {
                    repeats++;
                    break;
                }
            }
        }
        System.out.println(repeats);
    }
}
