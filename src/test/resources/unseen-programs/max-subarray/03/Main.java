import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.StreamTokenizer;
import java.io.InputStreamReader;
import java.util.TreeSet;

public class Main
{
    private static final StreamTokenizer IN =
        new StreamTokenizer(new InputStreamReader(new BufferedInputStream(System.in)));

    private static int next() throws IOException
    {
        IN.nextToken();
        return (int) IN.nval;
    }

    public static void main(String[] args) throws IOException
    {
        int count = next();
        TreeSet<Long> prefixes = new TreeSet<>();
        long running = 0;
        long answer = Long.MIN_VALUE;
        for (int k = 0; k < count; k++)
        {
            prefixes.add(running);
            running += next();
            answer = Math.max(answer, running - prefixes.first());
        }
        System.out.println(answer);
    }
}
