import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.LinkedList;
import java.util.List;
import java.util.StringTokenizer;

public class QueueMerge {
    private long swaps;

    private <T extends Comparable<T>> List<T> sort(List<T> items) {
        if (items.size() < 2) return items;
        int half = items.size() / 2;
        List<T> front = new LinkedList<>();
        while (front.size() < half) front.add(items.remove(0));

        List<T> left = sort(front);
        List<T> right = sort(items);
        List<T> merged = new LinkedList<>();
        while (!left.isEmpty() && !right.isEmpty()) {
            if (right.get(0).compareTo(left.get(0)) < 0) {
                swaps += left.size();
                merged.add(right.remove(0));
            } else {
                merged.add(left.remove(0));
            }
        }
        merged.addAll(left);
        merged.addAll(right);
        return merged;
    }

    public static void main(String[] args) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
        reader.readLine();
        StringTokenizer words = new StringTokenizer(reader.readLine());
        List<Integer> items = new LinkedList<>();
        while (words.hasMoreTokens()) items.add(Integer.valueOf(words.nextToken()));
        QueueMerge sorter = new QueueMerge();
        sorter.sort(items);
        System.out.println(sorter.swaps);
    }
}
