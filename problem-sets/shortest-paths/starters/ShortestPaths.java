import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public class ShortestPaths {
    static final long UNREACHED = Long.MAX_VALUE / 2;
    static final StreamTokenizer IN = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));

    /** Its towns are numbered from 0. */
    record Road(int from, int to, int length) {}

    static long[] distances(int towns, Road[] roads) {
        long[] distance = new long[towns];
        Arrays.fill(distance, 1, towns, UNREACHED);
        // Your method goes here.
        return distance;
    }

    static int nextInt() throws IOException {
        IN.nextToken();
        return (int) IN.nval;
    }

    public static void main(String[] args) throws IOException {
        int towns = nextInt();
        Road[] roads = new Road[nextInt()];
        for (int i = 0; i < roads.length; i++) {
            roads[i] = new Road(nextInt() - 1, nextInt() - 1, nextInt());
        }
        int reached = 0;
        long total = 0;
        for (long distance : distances(towns, roads)) {
            if (distance != UNREACHED) {
                reached++;
                total += distance;
            }
        }
        System.out.println(reached + " " + total);
    }
}
