import java.util.*;

public class Quotients {
    public static void main(String[] args) {
        long x = new Scanner(System.in).nextLong() - 1;
        List<Long> keys = new ArrayList<>();
        for (long k = 1; k <= x; k = x / (x / k) + 1) keys.add(x / k);
        Map<Long, Long> survivors = new HashMap<>();
        keys.forEach(v -> survivors.put(v, v - 1));
        for (long p = 2; p * p <= x; p++) {
            long before = survivors.get(p - 1);
            if (survivors.get(p) == before) continue;
            for (long v : keys) {
                if (v < p * p) break;
                survivors.merge(v, before - survivors.get(v / p), Long::sum);
            }
        }
        System.out.println(survivors.getOrDefault(x, 0L));
    }
}
