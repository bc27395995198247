import java.util.LinkedList;
import java.util.List;
import java.util.Scanner;

public class MaxSum
{
    static List<Long> readList(Scanner s)
    {
        List<Long> list = new LinkedList<>();
        int n = s.nextInt();
        while (list.size() < n)
            list.add(s.nextLong());
        return list;
    }

    // Kadane's algorithm from the lecture
    static long maxSum(List<Long> list)
    {
        long here = list.get(0);
        long overall = here;
        for (int i = 1; i < list.size(); i++)
        {
            here = Math.max(here, 0) + list.get(i);
            overall = Math.max(overall, here);
        }
        return overall;
    }

    public static void main(String[] args)
    {
        System.out.println(maxSum(readList(new Scanner(System.in))));
    }
}
