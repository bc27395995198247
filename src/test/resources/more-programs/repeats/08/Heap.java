import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

public class Heap {
    public static void main(String[] args) throws Exception {
        String[] lines = new String(System.in.readAllBytes()).split("\r?\n", -1);
        int m = Integer.parseInt(lines[0].split(" ")[1]);
        char[] t = lines[1].toCharArray();
        Comparator<Integer> byText = new Comparator<Integer>() {
            @Override
            public int compare(Integer a, Integer b) {
                return Arrays.compare(t, a, a + m, t, b, b + m);
            }
        };
        PriorityQueue<Integer> heap = new PriorityQueue<>(byText);
        for (int i = 0; i + m <= t.length; i++) heap.offer(i);
        int repeats = 0;
        while (heap.size() > 1) {
            if (byText.compare(heap.poll(), heap.peek()) == 0) repeats++;
        }
        System.out.println(repeats);
    }
}
