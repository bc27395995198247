import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.HashMap;
import java.util.Map;

/** Tallies the words in a hash table. Time n. */
public class Step1 {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String[] words = new String[Integer.parseInt(in.readLine().trim())];
        for (int i = 0; i < words.length; i++) {
            words[i] = in.readLine();
        }
        Map<String, Integer> tally = new HashMap<>();
        String commonest = "";
        int most = 0;
        for (String word : words) {
            int count = tally.getOrDefault(word, 0) + 1;
            tally.put(word, count);
            if (count > most || (count == most && word.compareTo(commonest) < 0)) {
                commonest = word;
                most = count;
            }
        }
        System.out.println(commonest + " " + most);
    }
}
