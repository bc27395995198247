import java.io.*;

public class Main {
    static class Tally {
        private final int width;
        private final int[] inLaterBlocks;
        private final int[] laterInOwnBlock;

        Tally(int max) {
            width = (int) Math.ceil(Math.sqrt(max + 1));
            inLaterBlocks = new int[max / width + 1];
            laterInOwnBlock = new int[max + 1];
        }

        void record(int v) {
            int block = v / width;
            for (int b = 0; b < block; b++) inLaterBlocks[b]++;
            for (int u = block * width; u < v; u++) laterInOwnBlock[u]++;
        }

        int above(int v) {
            return inLaterBlocks[v / width] + laterInOwnBlock[v];
        }
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer st = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        st.nextToken();
        int n = (int) st.nval;
        Tally tally = new Tally(n);
        long ans = 0;
        while (n-- > 0) {
            st.nextToken();
            int v = (int) st.nval;
            ans += tally.above(v);
            tally.record(v);
        }
        System.out.println(ans);
    }
}
