import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

public class Lab2
{
    public static void main(String[] args) throws IOException
    {
        BufferedReader keyboard = new BufferedReader(new InputStreamReader(System.in));
        int limit = Integer.parseInt(keyboard.readLine().trim());

        boolean[] maybePrime = new boolean[limit];
        Arrays.fill(maybePrime, true);

        int found = 0;
        for (int number = 2; number < limit; number++)
        {
            if (maybePrime[number])
            {
                found++;
                crossOut(maybePrime, number);
            }
        }
        System.out.println(found);
    }

    private static void crossOut(boolean[] table, int prime)
    {
        for (long multiple = 2L * prime; multiple < table.length; multiple += prime)
        {
            table[(int) multiple] = false;
        }
    }
}
