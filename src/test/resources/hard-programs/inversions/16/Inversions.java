import java.util.*;
public class Inversions {
    public static void main(String[] args) throws Exception {
        String[] w = new String(System.in.readAllBytes()).trim().split("\\s+");
        int n = Integer.parseInt(w[0]);
        Map<Integer, Integer> tree = new HashMap<>();
        long total = 0;
        for (int i = n; i >= 1; i--) {
            int v = Integer.parseInt(w[i]);
            for (int k = v - 1; k > 0; k -= k & -k) total += tree.getOrDefault(k, 0);
            for (int k = v; k <= n; k += k & -k) tree.merge(k, 1, Integer::sum);
        }
        System.out.println(total);
    }
}
