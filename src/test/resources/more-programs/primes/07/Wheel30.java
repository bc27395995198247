import java.io.*;

public class Wheel30 {
    static final int[] GAPS = {4, 2, 4, 2, 4, 6, 2, 6};

    static boolean isPrime(int v) {
        if (v % 2 == 0) return v == 2;
        if (v % 3 == 0) return v == 3;
        if (v % 5 == 0) return v == 5;
        int top = (int) Math.sqrt(v);
        for (int d = 7, g = 0; d <= top; d += GAPS[g], g = (g + 1) & 7) {
            if (v % d == 0) return false;
        }
        return true;
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer st = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        st.nextToken();
        int n = (int) st.nval, count = 0;
        for (int v = 2; v < n; v++) count += isPrime(v) ? 1 : 0;
        PrintWriter out = new PrintWriter(System.out);
        out.println(new StringBuilder().append(count));
        out.flush();
    }
}
