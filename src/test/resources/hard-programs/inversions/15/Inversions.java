import java.util.*;
public class Inversions {
    static long count = 0;
    static LinkedList<Integer> sort(LinkedList<Integer> list) {
        if (list.size() < 2) return list;
        LinkedList<Integer> left = new LinkedList<>(), out = new LinkedList<>();
        while (left.size() < list.size()) left.add(list.poll());
        left = sort(left);
        LinkedList<Integer> right = sort(list);
        while (!left.isEmpty() && !right.isEmpty()) {
            if (left.peek() <= right.peek()) out.add(left.poll());
            else { count += left.size(); out.add(right.poll()); }
        }
        out.addAll(left);
        out.addAll(right);
        return out;
    }
    public static void main(String[] args) {
        Scanner s = new Scanner(System.in);
        s.nextInt();
        LinkedList<Integer> list = new LinkedList<>();
        while (s.hasNextInt()) list.add(s.nextInt());
        sort(list);
        System.out.println(count);
    }
}
