import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.CharBuffer;
import java.util.HashSet;
import java.util.Set;
import java.util.StringTokenizer;

public class SeenBefore {

    static int countRepeats(CharBuffer text, int m) {
        Set<CharBuffer> seen = new HashSet<>();
        int hits = 0;
        for (int end = m; end <= text.length(); end++) {
            CharBuffer piece = text.subSequence(end - m, end);
            if (!seen.add(piece)) {
                hits++;
            }
        }
        return hits;
    }

    public static void main(String[] args) throws Exception {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        StringTokenizer st = new StringTokenizer(br.readLine());
        int n = Integer.parseInt(st.nextToken());
        int m = Integer.parseInt(st.nextToken());
        char[] letters = n == 0 ? new char[0] : br.readLine().toCharArray();
        System.out.println(countRepeats(CharBuffer.wrap(letters), m));
    }
}
