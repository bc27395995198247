import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.HashSet;
import java.util.Set;
import java.util.StringTokenizer;

/** Each window's hash comes from the one before it in constant time. */
public class RollingKeys {
    private static final long MOD = 2_147_483_629L;
    private static final long BASE = 911_382_323L;

    private static String text;
    private static int m;

    private record Key(int start, int hash) {
        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(Object o) {
            return o instanceof Key k && text.regionMatches(start, text, k.start, m);
        }
    }

    public static void main(String[] args) throws Exception {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer st = new StringTokenizer(br.readLine());
        int n = Integer.parseInt(st.nextToken());
        m = Integer.parseInt(st.nextToken());
        text = br.readLine();

        Set<Key> seen = new HashSet<>();
        long hash = 0;
        long drop = 1;
        int answer = 0;
        for (int end = 0; end < n; end++) {
            hash = hash * BASE + text.charAt(end);
            if (end < m) {
                drop = drop * BASE % MOD;
            } else {
                hash -= drop * text.charAt(end - m);
            }
            hash = Math.floorMod(hash, MOD);
            if (end >= m - 1 && !seen.add(new Key(end - m + 1, (int) hash))) {
                answer++;
            }
        }
        System.out.println(answer);
    }
}
