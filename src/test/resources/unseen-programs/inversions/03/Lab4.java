import java.io.*;
import java.util.StringTokenizer;

public class Lab4
{
    public static void main(String[] args) throws Exception
    {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        int n = Integer.parseInt(br.readLine().trim());
        StringTokenizer st = new StringTokenizer(br.readLine());

        int width = (int) Math.ceil(Math.sqrt(n + 1));
        int[] inHigherGroups = new int[n / width + 1];
        int[] higherInMyGroup = new int[n + 1];

        long result = 0L;
        while (st.hasMoreTokens())
        {
            int v = Integer.parseInt(st.nextToken());
            int group = v / width;
            result += inHigherGroups[group] + higherInMyGroup[v];

            for (int g = 0; g < group; g++)
            {
                inHigherGroups[g]++;
            }
            for (int u = group * width; u < v; u++)
            {
                higherInMyGroup[u]++;
            }
        }
        System.out.println(result);
    }
}
