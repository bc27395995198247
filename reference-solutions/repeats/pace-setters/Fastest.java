import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Counts repeats exactly, on all cores, in a text of any bytes.
 *
 * <p>A rolling hash deals the positions into buckets, so that equal substrings meet in one bucket and each bucket's
 * hash table fits the cache. The hash only finds candidates: nothing counts until its characters have been compared.
 */
public class Fastest {
    static final int THREADS =
            Integer.getInteger("threads", Runtime.getRuntime().availableProcessors());
    static final long BASE = 0x9e37_79b9_7f4a_7c15L;
    static final int BLOCK = 1 << 10;
    static final int BUCKET_SIZE = 1 << 15;
    static final int THREADED_FROM = 1 << 18;

    /** A longer text is dealt in several rounds, each of some of the buckets, so that memory stays bounded. */
    static final int ROUND_SIZE = Integer.getInteger("round", 1 << 26);

    final byte[] text;
    final int m;
    final int bucketBits;
    final long leavingWeight;
    final Slice[] slices;

    /** Bucket b is the entries from bucketStarts[b] to bucketStarts[b + 1], were all buckets laid end to end. */
    final int[] bucketStarts;

    /** The round in hand. An entry has 32 bits of hash above a position plus one, so it is never 0. */
    long[] entries;

    int firstBucket;
    int endBucket;

    Fastest(byte[] text, int m) {
        this.text = text;
        this.m = m;
        int positions = text.length - m + 1;
        bucketBits = Math.max(6, 32 - Integer.numberOfLeadingZeros(positions / BUCKET_SIZE));
        bucketStarts = new int[(1 << bucketBits) + 1];
        long weight = 1;
        for (int i = 0; i < m; i++) {
            weight *= BASE;
        }
        leavingWeight = weight;
        slices = new Slice[positions < THREADED_FROM ? 1 : Math.max(1, THREADS)];
        for (int i = 0; i < slices.length; i++) {
            slices[i] = new Slice(
                    (int) ((long) positions * i / slices.length), (int) (positions * (i + 1L) / slices.length));
        }
    }

    enum Phase {
        SURVEY,
        DEAL,
        COUNT
    }

    /** One thread's positions, and its work in each phase. */
    final class Slice implements Callable<Long> {
        final int from;
        final int to;
        final long[] hashes = new long[BLOCK];
        final int[] chosen = new int[BLOCK];

        /** A bit for each position that the survey has counted already. */
        final long[] counted;

        /** For each bucket, first how many entries this slice has, then where its next one goes. */
        final int[] places = new int[1 << bucketBits];

        Phase phase;
        AtomicInteger nextBucket;
        long hash;

        /** How far back the previous position stood before, or 0 if the survey did not find it. */
        int distance;

        long[] table = new long[0];

        Slice(int from, int to) {
            this.from = from;
            this.to = to;
            counted = new long[(to - from) / 64 + 1];
        }

        @Override
        public Long call() {
            long repeats = 0;
            if (phase == Phase.COUNT) {
                for (int b = nextBucket.getAndIncrement(); b < endBucket; b = nextBucket.getAndIncrement()) {
                    int offset = bucketStarts[firstBucket];
                    repeats += countBucket(bucketStarts[b] - offset, bucketStarts[b + 1] - offset);
                }
                return repeats;
            }
            long[] latest = new long[places.length];
            hash = 0;
            for (int i = from; i < from + m - 1; i++) {
                hash = (hash + text[i]) * BASE;
            }
            for (long block = from; block < to; block += BLOCK) {
                int length = (int) Math.min(BLOCK, to - block);
                hashBlock((int) block, length);
                if (phase == Phase.SURVEY) {
                    repeats += survey((int) block, length, latest);
                } else {
                    deal((int) block, length);
                }
            }
            return repeats;
        }

        /** Between positions, the hash is that of the m - 1 characters which they share. */
        void hashBlock(int start, int length) {
            long shared = hash;
            for (int i = 0; i < length; i++) {
                long whole = (shared + text[start + i + m - 1]) * BASE;
                hashes[i] = whole;
                shared = whole - leavingWeight * text[start + i];
            }
            hash = shared;
        }

        /**
         * Sizes the buckets. A position that repeats the latest one in its bucket, or carries on the repeat before it,
         * is counted at once. That keeps a common substring from flooding a bucket, and makes periodic text cheap.
         */
        int survey(int start, int length, long[] latest) {
            int repeats = 0;
            for (int i = 0; i < length; i++) {
                int at = start + i;
                if (distance == 0 || text[at + m - 1] != text[at + m - 1 - distance]) {
                    int bucket = (int) (hashes[i] >>> (64 - bucketBits));
                    long entry = entry(hashes[i], at);
                    long before = latest[bucket];
                    latest[bucket] = entry;
                    if (before == 0 || !matches(entry, before)) {
                        distance = 0;
                        places[bucket]++;
                        continue;
                    }
                    distance = (int) entry - (int) before;
                }
                counted[(at - from) >>> 6] |= 1L << (at - from);
                repeats++;
            }
            return repeats;
        }

        void deal(int start, int length) {
            // Choosing first, with no branch, is quicker than a branch that cannot be predicted.
            int kept = 0;
            for (int i = 0; i < length; i++) {
                int bucket = (int) (hashes[i] >>> (64 - bucketBits));
                int bit = start + i - from;
                chosen[kept] = i;
                int inRound = ((firstBucket - 1 - bucket) & (bucket - endBucket)) >>> 31;
                kept += inRound & (int) ~(counted[bit >>> 6] >>> bit);
            }
            int offset = bucketStarts[firstBucket];
            for (int k = 0; k < kept; k++) {
                int i = chosen[k];
                entries[places[(int) (hashes[i] >>> (64 - bucketBits))]++ - offset] = entry(hashes[i], start + i);
            }
        }

        /** Open addressing, in a table at most a quarter full. An outsize bucket is mostly repeats, and needs less. */
        int countBucket(int first, int end) {
            int bits = 32 - Integer.numberOfLeadingZeros(end - first) + (end - first < 8 * BUCKET_SIZE ? 2 : 0);
            if (table.length < 1 << bits) {
                table = new long[1 << bits];
            }
            Arrays.fill(table, 0, 1 << bits, 0);
            int repeats = 0;
            for (int i = first; i < end; i++) {
                long entry = entries[i];
                int slot = (int) (entry >>> (64 - bits));
                while (table[slot] != 0 && !matches(entry, table[slot])) {
                    slot = (slot + 1) & ((1 << bits) - 1);
                }
                repeats += table[slot] == 0 ? 0 : 1;
                table[slot] = entry;
            }
            return repeats;
        }
    }

    long entry(long hash, int position) {
        return ((hash << bucketBits) & 0xffff_ffff_0000_0000L) | (position + 1);
    }

    boolean matches(long entry, long other) {
        int a = (int) entry - 1;
        int b = (int) other - 1;
        return (entry ^ other) >>> 32 == 0 && Arrays.equals(text, a, a + m, text, b, b + m);
    }

    long run(Phase phase) throws InterruptedException, ExecutionException {
        AtomicInteger nextBucket = new AtomicInteger(firstBucket);
        List<FutureTask<Long>> helpers = new ArrayList<>();
        for (Slice slice : slices) {
            slice.phase = phase;
            slice.nextBucket = nextBucket;
            if (slice != slices[0]) {
                helpers.add(new FutureTask<>(slice));
                new Thread(helpers.get(helpers.size() - 1)).start();
            }
        }
        long repeats = slices[0].call();
        for (FutureTask<Long> helper : helpers) {
            repeats += helper.get();
        }
        return repeats;
    }

    /** Turns the slices' counts into places, and returns the size of the largest bucket. */
    int layOut() {
        int largest = 0;
        for (int b = 0, place = 0; b < 1 << bucketBits; b++) {
            for (Slice slice : slices) {
                int count = slice.places[b];
                slice.places[b] = place;
                place += count;
            }
            bucketStarts[b + 1] = place;
            largest = Math.max(largest, place - bucketStarts[b]);
        }
        return largest;
    }

    long count() throws InterruptedException, ExecutionException {
        long repeats = run(Phase.SURVEY);
        int largest = layOut();
        int buckets = 1 << bucketBits;
        long affordable = Math.min(ROUND_SIZE, (Runtime.getRuntime().maxMemory() - text.length) / 16);
        entries = new long[(int) Math.max(largest, Math.min(affordable, bucketStarts[buckets]))];
        for (firstBucket = 0; firstBucket < buckets; firstBucket = endBucket) {
            while (endBucket < buckets && bucketStarts[endBucket + 1] - bucketStarts[firstBucket] <= entries.length) {
                endBucket++;
            }
            run(Phase.DEAL);
            repeats += run(Phase.COUNT);
        }
        return repeats;
    }

    static long countRepeats(byte[] text, int m) throws InterruptedException, ExecutionException {
        return m > text.length ? 0 : new Fastest(text, m).count();
    }

    static String readLine(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
            line.append((char) next);
        }
        return line.toString().trim();
    }

    public static void main(String[] args) throws Exception {
        String[] sizes = readLine(System.in).split(" ");
        byte[] text = new byte[Integer.parseInt(sizes[0])];
        // Reading in pieces spares the JDK a second buffer as large as the text.
        for (long from = 0; from < text.length; from += 1 << 16) {
            System.in.readNBytes(text, (int) from, (int) Math.min(1 << 16, text.length - from));
        }
        System.out.println(countRepeats(text, (int) Math.min(Integer.MAX_VALUE, Long.parseLong(sizes[1]))));
    }
}
