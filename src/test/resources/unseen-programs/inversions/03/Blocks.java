import java.io.*;

public class Blocks {
    static StreamTokenizer tok = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));

    static int next() throws IOException {
        tok.nextToken();
        return (int) tok.nval;
    }

    public static void main(String[] args) throws IOException {
        int n = next();
        int width = (int) Math.ceil(Math.sqrt(n));
        int[] tally = new int[n + 1];
        int[] total = new int[n / width + 1];
        long result = 0;
        for (int seen = 0; seen < n; seen++) {
            int v = next();
            int block = v / width;
            int notAbove = 0;
            for (int b = 0; b < block; b++) notAbove += total[b];
            for (int x = block * width; x <= v; x++) notAbove += tally[x];
            result += seen - notAbove;
            tally[v]++;
            total[block]++;
        }
        System.out.println(result);
    }
}
