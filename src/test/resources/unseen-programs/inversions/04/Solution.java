import java.util.*;

public class Solution {
    // first index whose element is bigger than key
    static int upper(ArrayList<Integer> seen, int key) {
        int lo = 0, hi = seen.size();
        while (lo < hi) {
            int mid = (lo + hi) >>> 1;
            if (seen.get(mid) <= key) lo = mid + 1;
            else hi = mid;
        }
        return lo;
    }

    public static void main(String[] args) throws Exception {
        String[] tok = new String(System.in.readAllBytes()).trim().split("\\s+");
        int n = Integer.parseInt(tok[0]);
        ArrayList<Integer> seen = new ArrayList<>(n);
        long res = 0L;
        for (int i = 1; i <= n; i++) {
            int x = Integer.parseInt(tok[i]);
            int at = upper(seen, x);
            res += seen.size() - at;
            seen.add(at, x);
        }
        System.out.println(res);
    }
}
