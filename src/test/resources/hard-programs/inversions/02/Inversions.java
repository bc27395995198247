import java.io.*;
import java.util.*;
public class Inversions {
    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        int n = Integer.parseInt(br.readLine().trim());
        StringTokenizer st = new StringTokenizer(br.readLine());
        TreeSet<Long> seen = new TreeSet<>();
        long total = 0;
        for (int i = 0; i < n; i++) {
            long key = Long.parseLong(st.nextToken()) * n + i; // keeps duplicates apart
            total += seen.tailSet(key).size();
            seen.add(key);
        }
        System.out.println(total);
    }
}
