import java.io.*;
import java.util.*;

public class OpenRuns {
    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        br.readLine();
        // sums of the runs that end at the current number
        List<Long> sums = new ArrayList<>();
        Long record = null;
        for (String word : br.readLine().trim().split(" +")) {
            final long value = Long.parseLong(word);
            sums.add(0L);
            sums.replaceAll(s -> s + value);
            Long top = Collections.max(sums);
            if (record == null || top > record) {
                record = top;
            }
        }
        System.out.println(record);
    }
}
