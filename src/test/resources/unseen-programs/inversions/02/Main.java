import java.util.*;

public class Main {
    // first index whose value is >= x
    static int firstAtLeast(List<Integer> list, int x) {
        int lo = 0, hi = list.size();
        while (lo < hi) {
            int mid = (lo + hi) / 2;
            if (list.get(mid) < x) lo = mid + 1;
            else hi = mid;
        }
        return lo;
    }

    public static void main(String[] args) {
        Scanner sc = new Scanner(System.in);
        int n = sc.nextInt();
        List<Integer> nums = new ArrayList<>();
        for (int i = 0; i < n; i++) nums.add(sc.nextInt());

        // the numbers not handled yet, largest first (so stored negated)
        List<Integer> rest = new ArrayList<>();
        for (int x : nums) rest.add(-x);
        Collections.sort(rest);

        long answer = 0;
        for (int i = n - 1; i >= 0; i--) {
            int larger = firstAtLeast(rest, -nums.get(i));
            answer += larger;
            rest.remove(larger);
        }
        System.out.println(answer);
    }
}
