import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Counts each word by going through the whole list. Time n². */
public class Step0 {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String[] words = new String[Integer.parseInt(in.readLine().trim())];
        for (int i = 0; i < words.length; i++) {
            words[i] = in.readLine();
        }
        String commonest = "";
        int most = 0;
        for (String word : words) {
            int count = 0;
            for (String other : words) {
                count += other.equals(word) ? 1 : 0;
            }
            if (count > most || (count == most && word.compareTo(commonest) < 0)) {
                commonest = word;
                most = count;
            }
        }
        System.out.println(commonest + " " + most);
    }
}
