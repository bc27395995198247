import java.util.*;
public class Inversions {
    public static void main(String[] args) {
        Scanner sc = new Scanner(System.in);
        int n = sc.nextInt();
        List<Integer> a = new ArrayList<>();
        while (a.size() < n) a.add(sc.nextInt());
        long count = 0;
        for (int i = 0; i < n; i++)
            for (int j = i + 1; j < n; j++)
                if (a.get(i) > a.get(j)) count++;
        System.out.println(count);
    }
}
