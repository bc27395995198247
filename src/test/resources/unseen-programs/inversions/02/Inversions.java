import java.io.*;

public class Inversions {
    static class Tally {
        private final int width;
        private final int[] single, block;

        Tally(int max) {
            width = (int) Math.ceil(Math.sqrt(max + 1));
            single = new int[max + 1];
            block = new int[max / width + 1];
        }

        void add(int v) {
            single[v]++;
            block[v / width]++;
        }

        long atMost(int v) {
            long sum = 0;
            int b = v / width;
            for (int i = 0; i < b; i++) sum += block[i];
            for (int i = b * width; i <= v; i++) sum += single[i];
            return sum;
        }
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        in.nextToken();
        int n = (int) in.nval;
        Tally tally = new Tally(n);
        long total = 0;
        for (int i = 0; i < n; i++) {
            in.nextToken();
            int v = (int) in.nval;
            total += i - tally.atMost(v);
            tally.add(v);
        }
        System.out.println(total);
    }
}
