import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;

public class InversionCounter {
    private final int[] data;
    private final int[] scratch;
    private long total = 0;

    InversionCounter(int[] data) {
        this.data = data;
        this.scratch = new int[data.length];
    }

    /** Sorts data[from..to], both ends included. */
    private void sort(int from, int to) {
        if (from >= to) {
            return;
        }
        int middle = (from + to) >>> 1;
        sort(from, middle);
        sort(middle + 1, to);
        System.arraycopy(data, from, scratch, from, to - from + 1);
        int left = from;
        int right = middle + 1;
        for (int k = from; k <= to; k++) {
            if (left > middle) {
                data[k] = scratch[right++];
            } else if (right > to || scratch[left] <= scratch[right]) {
                data[k] = scratch[left++];
            } else {
                total += middle - left + 1;
                data[k] = scratch[right++];
            }
        }
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        in.nextToken();
        int[] values = new int[(int) in.nval];
        for (int i = 0; i < values.length; i++) {
            in.nextToken();
            values[i] = (int) in.nval;
        }
        InversionCounter counter = new InversionCounter(values);
        counter.sort(0, values.length - 1);
        System.out.println(counter.total);
    }
}
