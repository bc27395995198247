import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

public class Runs {

  private static long bestStartingAt(long[] xs, int start) {
    long best = Long.MIN_VALUE;
    for (int end = start + 1; end <= xs.length; end++) {
      best = Long.max(best, Arrays.stream(xs, start, end).sum());
    }
    return best;
  }

  public static void main(String[] args) throws IOException {
    var reader = new BufferedReader(new InputStreamReader(System.in));
    reader.readLine();
    long[] xs = Arrays.stream(reader.readLine().trim().split(" +")).mapToLong(Long::parseLong).toArray();

    long best = Long.MIN_VALUE;
    for (int start = 0; start < xs.length; start++) {
      best = Long.max(best, bestStartingAt(xs, start));
    }
    System.out.println(best);
  }
}
