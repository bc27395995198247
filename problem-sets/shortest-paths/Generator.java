import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.SplittableRandom;

/** Reads {@code KIND SEED N} and prints a map of that kind with n roads. */
public class Generator {
    static final int LONGEST = 1_000_000_000;

    /** 0 to count - 1 in random order, but for the first {@code kept}. */
    static int[] shuffled(SplittableRandom random, int count, int kept) {
        int[] order = new int[count];
        for (int i = 1; i < count; i++) {
            int other = i < kept ? i : random.nextInt(kept, i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    /** Makes the first so many values rise and fall by turns. */
    static int[] zigzag(int[] values, int count) {
        for (int i = 1; i < Math.min(count, values.length); i++) {
            if ((values[i] > values[i - 1]) != (i % 2 == 1)) {
                int earlier = values[i - 1];
                values[i - 1] = values[i];
                values[i] = earlier;
            }
        }
        return values;
    }

    static int[] inverse(int[] order) {
        int[] places = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            places[order[i]] = i;
        }
        return places;
    }

    static void road(int from, int to, long length) {
        print(from + 1, ' ');
        print(to + 1, ' ');
        print(length, '\n');
    }

    /**
     * The best routes follow one hidden track through every town. Its towns' numbers and its roads' places in the list
     * zigzag, so Bellman-Ford needs a round for every other town even if it stops early. A plain shuffle would leave the
     * number of rounds to luck, which on a small map can bend a slope by a whole step.
     *
     * <p>Every other road forward is twice as long as the track that it skips. Those that skip one town make a queue of
     * changed towns improve each of them again and again, and those that skip many keep most towns waiting at once, so
     * that a short list of them is no substitute for a heap.
     */
    static void winding(SplittableRandom random, int towns, int roads) {
        print(towns, ' ');
        print(roads, '\n');
        int[] track = zigzag(shuffled(random, towns, 1), towns);
        long[] along = new long[towns];
        for (int i = 1; i < towns; i++) {
            along[i] = along[i - 1] + random.nextInt(1, 100);
        }
        for (int index : inverse(zigzag(shuffled(random, roads, 0), towns))) {
            int skip = 1 + index / towns;
            int from = index % towns;
            int to = from + skip;
            boolean anywhere = skip > 2 || to >= towns;
            if (anywhere) {
                from = random.nextInt(towns);
                to = random.nextInt(towns);
            }
            long between = Math.abs(along[to] - along[from]);
            road(track[from], track[to], anywhere ? 2 * between + 1 : skip * between);
        }
    }

    /** Any roads at all: with loops, parallel roads and towns that cannot be reached. */
    static void scattered(SplittableRandom random, int towns, int roads, int longest) {
        print(towns, ' ');
        print(roads, '\n');
        for (int i = 0; i < roads; i++) {
            road(i < 3 ? 0 : random.nextInt(towns), random.nextInt(towns), 1 + random.nextInt(longest));
        }
    }

    static final byte[] BUFFER = new byte[1 << 16];
    static int filled;

    static void flush() {
        System.out.write(BUFFER, 0, filled);
        System.out.flush();
        filled = 0;
    }

    /** Several times faster than printing each number, which shortens every grading. */
    static void print(long number, char after) {
        if (filled > BUFFER.length - 24) {
            flush();
        }
        long rest = number;
        int digits = 1;
        for (long bound = 10; bound <= rest; bound *= 10) {
            digits++;
        }
        for (int at = filled + digits - 1; at >= filled; at--, rest /= 10) {
            BUFFER[at] = (byte) ('0' + rest % 10);
        }
        filled += digits;
        BUFFER[filled++] = (byte) after;
    }

    public static void main(String[] args) throws IOException {
        String[] request =
                new BufferedReader(new InputStreamReader(System.in)).readLine().split(" ");
        SplittableRandom random = new SplittableRandom(Long.parseLong(request[1]));
        int roads = Integer.parseInt(request[2]);
        int towns = 1 + roads / 3;
        switch (request[0]) {
            case "winding" -> winding(random, towns, roads);
            // So few towns that t² is in proportion to n, while t × n is not.
            case "crowded" -> winding(random, 1 + (int) (3 * Math.sqrt(roads)), roads);
            case "short-roads" -> scattered(random, towns, roads, 9);
            case "long-roads" -> scattered(random, towns, roads, LONGEST);
            default -> throw new IllegalArgumentException("no input of the kind " + request[0]);
        }
        flush();
    }
}
