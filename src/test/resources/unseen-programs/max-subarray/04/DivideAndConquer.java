import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.StringTokenizer;

public class DivideAndConquer {
    record Piece(long total, long head, long tail, long best) {
        Piece then(Piece o) {
            return new Piece(
                    total + o.total,
                    Math.max(head, total + o.head),
                    Math.max(o.tail, tail + o.total),
                    Math.max(Math.max(best, o.best), tail + o.head));
        }
    }

    static Piece solve(int[] a, int lo, int hi) {
        if (hi - lo == 1) {
            return new Piece(a[lo], a[lo], a[lo], a[lo]);
        }
        int mid = (lo + hi) / 2;
        return solve(a, lo, mid).then(solve(a, mid, hi));
    }

    public static void main(String[] args) throws Exception {
        var in = new BufferedReader(new InputStreamReader(System.in));
        int[] a = new int[Integer.parseInt(in.readLine().trim())];
        var tokens = new StringTokenizer(in.readLine());
        for (int i = 0; i < a.length; i++) {
            a[i] = Integer.parseInt(tokens.nextToken());
        }
        System.out.println(solve(a, 0, a.length).best());
    }
}
