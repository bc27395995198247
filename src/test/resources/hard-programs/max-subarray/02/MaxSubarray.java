import java.io.*;
import java.util.*;
public class MaxSubarray {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        in.readLine();
        List<Long> nums = new LinkedList<>();
        for (String s : in.readLine().trim().split(" ")) nums.add(Long.valueOf(s));
        long best = nums.get(0);
        for (int i = 0; i < nums.size(); i++) {
            long sum = 0;
            for (int j = i; j < nums.size(); j++) {
                sum += nums.get(j);
                if (sum > best) best = sum;
            }
        }
        System.out.println(best);
    }
}
