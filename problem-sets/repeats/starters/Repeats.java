import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class Repeats {
    static int countRepeats(String text, int m) {
        // Your method goes here.
        return 0;
    }

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        int m = Integer.parseInt(in.readLine().split(" ")[1]);
        String text = in.readLine();
        System.out.println(countRepeats(text, m));
    }
}
