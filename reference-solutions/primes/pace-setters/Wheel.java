import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A bit-packed, wheel-factorised, segmented sieve on all cores.
 *
 * <p>A prime above 11 lies on one of 480 spokes of the wheel 2 × 3 × 5 × 7 × 11: it is spoke + 2310 × row. Each spoke
 * is sieved by itself, one bit a row, and there the multiples of p are simply every p-th bit. So a segment that fits
 * the first-level cache spans 600 million numbers, and threads take whole spokes and share nothing.
 */
public class Wheel {
    static final int THREADS =
            Integer.getInteger("threads", Runtime.getRuntime().availableProcessors());

    /** In bytes, or 0 to suit n. */
    static final int SEGMENT = Integer.getInteger("segment", 0);

    static final int WHEEL = 2 * 3 * 5 * 7 * 11;
    static final int WHEEL_PRIMES = 5;

    /** Primes below this hit so often that they are stamped from ready-made patterns by vector instructions. */
    static final int STAMPED_BELOW = 320;

    static final int LONGEST_PATTERN = 1 << 15;
    static final int BLOCK_WORDS = 1 << 9;
    static final int HITS_FOR_EIGHTS = 16;
    static final int PLAIN_BELOW = 1 << 20;

    final long n;
    final int[] primes;
    final int segmentBytes;
    final List<Pattern> patterns = new ArrayList<>();
    final AtomicInteger nextSpoke = new AtomicInteger();

    /** For each prime, the row on spoke 1 that it divides. On spoke s it divides s times that row. */
    final int[] rowsOnFirstSpoke;

    /** The index of the first prime that is not stamped. */
    final int firstStepped;

    Wheel(long n) {
        this.n = n;
        primes = primesBelow((int) Math.sqrt((double) n) + 2);
        // A segment must be longer than most primes, or visiting them costs more than crossing out.
        int fitting = Math.max(1 << 15, Math.min(1 << 20, primes[primes.length - 1] / 4));
        segmentBytes = 8 * (int) Math.min(Math.max(1, (SEGMENT > 0 ? SEGMENT : fitting) / 8), n / WHEEL / 64 + 1);
        rowsOnFirstSpoke = new int[primes.length];
        for (int i = WHEEL_PRIMES; i < primes.length; i++) {
            rowsOnFirstSpoke[i] = primes[i] - inverse(WHEEL, primes[i]);
        }
        int next = WHEEL_PRIMES;
        while (primes[next] < STAMPED_BELOW) {
            int first = next;
            int period = primes[next++];
            while (period * primes[next] <= LONGEST_PATTERN) {
                period *= primes[next++];
            }
            patterns.add(new Pattern(Arrays.copyOfRange(primes, first, next), period));
        }
        firstStepped = next;
    }

    /** The multiples of a few primes. Since 64 is prime to the period, every shift of it begins on some word. */
    static final class Pattern {
        final int period;
        final long[] words;
        final int wordOfFirstSpoke;

        Pattern(int[] primes, int period) {
            this.period = period;
            words = new long[period + BLOCK_WORDS];
            for (int prime : primes) {
                for (int bit = 0; bit < 64 * prime; bit += prime) {
                    mark(bit / 64, prime, 1L << bit);
                }
            }
            wordOfFirstSpoke = inverse(64 * WHEEL, period);
        }

        void mark(int word, int step, long mask) {
            for (; word < words.length; word += step) {
                words[word] |= mask;
            }
        }

        /** The JIT compiler uses vector instructions only where both arrays have the same index, hence the copy. */
        void stamp(long[] block, long[] spare, int spoke, long firstWord) {
            int from = (int) ((firstWord + (long) spoke * wordOfFirstSpoke) % period);
            System.arraycopy(words, from, spare, 0, spare.length);
            for (int i = 0; i < block.length; i++) {
                block[i] |= spare[i];
            }
        }
    }

    /** Sets every step-th bit below the end, and returns the first such bit past it. */
    static int crossOut(byte[] bytes, int bit, int step, int end) {
        for (; bit < end; bit += step) {
            bytes[bit >>> 3] |= 1 << (bit & 7);
        }
        return bit;
    }

    /**
     * The same, for a step that hits often. Any eight hits in a row fall on eight different bits of their bytes, and the
     * next eight fall on the same bits, step bytes on. So the masks are constants and nothing is shifted.
     */
    static int crossOutByEights(byte[] bytes, int bit, int step, int end) {
        int at0 = firstByteWith(0, bit, step);
        int at1 = firstByteWith(1, bit, step);
        int at2 = firstByteWith(2, bit, step);
        int at3 = firstByteWith(3, bit, step);
        int at4 = firstByteWith(4, bit, step);
        int at5 = firstByteWith(5, bit, step);
        int at6 = firstByteWith(6, bit, step);
        int at7 = firstByteWith(7, bit, step);
        int shift = 0;
        for (int last = (end - bit - 7 * step) >> 3; shift < last; shift += step) {
            bytes[shift + at0] |= 1;
            bytes[shift + at1] |= 2;
            bytes[shift + at2] |= 4;
            bytes[shift + at3] |= 8;
            bytes[shift + at4] |= 16;
            bytes[shift + at5] |= 32;
            bytes[shift + at6] |= 64;
            bytes[shift + at7] |= (byte) 128;
        }
        return crossOut(bytes, bit + 8 * shift, step, end);
    }

    /** An odd step is its own inverse modulo 8. */
    static int firstByteWith(int place, int bit, int step) {
        return (bit + (((place - bit) * step) & 7) * step) >>> 3;
    }

    /**
     * The same, for a step that hits seldom: so many times, or once more. A branch on that last hit would be guessed
     * wrong half the time, so it is always made, and lands on a spare bit past the end if it is not due.
     */
    static int crossOutByCount(byte[] bytes, int bit, int step, int hits, int end) {
        for (int sure = bit + hits * step; bit != sure; bit += step) {
            bytes[bit >>> 3] |= 1 << (bit & 7);
        }
        int due = (bit - end) >> 31;
        int last = end + ((bit - end) & due);
        bytes[last >>> 3] |= 1 << (last & 7);
        return bit + (step & due);
    }

    /** One thread's buffers and work: it takes spokes until none is left. */
    final class Sieve implements Callable<Long> {
        final byte[] segment = new byte[segmentBytes + 8];
        final LongBuffer segmentWords =
                ByteBuffer.wrap(segment).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
        final long[] block = new long[Math.min(BLOCK_WORDS, segmentBytes / 8)];
        final long[] spare = new long[block.length];
        final int[] nextBits = new int[primes.length];

        @Override
        public Long call() {
            long count = 0;
            for (int spoke = nextSpoke.getAndIncrement(); spoke < WHEEL; spoke = nextSpoke.getAndIncrement()) {
                if (spoke % 2 != 0 && spoke % 3 != 0 && spoke % 5 != 0 && spoke % 7 != 0 && spoke % 11 != 0) {
                    count += countSpoke(spoke);
                }
            }
            return count;
        }

        long countSpoke(int spoke) {
            long rows = (n - spoke + WHEEL - 1) / WHEEL;
            long count = 0;
            int active = firstStepped;
            for (long bottom = 0; bottom < rows; bottom += 8L * segmentBytes) {
                int bits = (int) Math.min(8L * segmentBytes, rows - bottom);
                Arrays.fill(segment, (byte) 0);
                stepSeldom(stepOften(active, bits), active, bits);
                active = joinIn(active, spoke, bottom, bits);
                for (int word = 0; word * 64 < bits; word += block.length) {
                    segmentWords.get(word, block, 0, Math.min(block.length, segmentBytes / 8 - word));
                    for (Pattern pattern : patterns) {
                        pattern.stamp(block, spare, spoke, bottom / 64 + word);
                    }
                    count += countClear(block, Math.min(64 * block.length, bits - 64 * word));
                }
            }
            return count;
        }

        int stepOften(int active, int bits) {
            int i = firstStepped;
            for (; i < active && primes[i] < bits / HITS_FOR_EIGHTS; i++) {
                nextBits[i] = crossOutByEights(segment, nextBits[i], primes[i], bits) - bits;
            }
            return i;
        }

        void stepSeldom(int from, int active, int bits) {
            for (int i = from, hits = HITS_FOR_EIGHTS; i < active; i++) {
                while ((long) hits * primes[i] > bits) {
                    hits--;
                }
                nextBits[i] = crossOutByCount(segment, nextBits[i], primes[i], hits, bits) - bits;
            }
        }

        /** Starts each prime whose square this segment reaches, and returns the index of the first still to start. */
        int joinIn(int active, int spoke, long bottom, int bits) {
            long top = spoke + (bottom + bits - 1) * WHEEL;
            for (; active < primes.length && (long) primes[active] * primes[active] <= top; active++) {
                int prime = primes[active];
                long from = ((long) prime * prime - spoke + WHEEL - 1) / WHEEL;
                long first = from + Math.floorMod((long) spoke * rowsOnFirstSpoke[active] - from, (long) prime);
                nextBits[active] = crossOutByEights(segment, (int) (first - bottom), prime, bits) - bits;
            }
            return active;
        }
    }

    static int countClear(long[] words, int bits) {
        int set = bits % 64 == 0 ? 0 : Long.bitCount(words[bits / 64] << (64 - bits % 64));
        for (int i = 0; i < bits / 64; i++) {
            set += Long.bitCount(words[i]);
        }
        return bits - set;
    }

    static long countPrimesBelow(long n) throws InterruptedException, ExecutionException {
        if (n < PLAIN_BELOW) {
            return primesBelow((int) n).length;
        }
        Wheel wheel = new Wheel(n);
        List<FutureTask<Long>> helpers = new ArrayList<>();
        for (int i = 1; i < THREADS; i++) {
            helpers.add(new FutureTask<>(wheel.new Sieve()));
            new Thread(helpers.get(i - 1)).start();
        }
        // The wheel's primes are on no spoke and the stamped ones crossed themselves out, while 1 survived.
        long count = wheel.firstStepped - 1 + wheel.new Sieve().call();
        for (FutureTask<Long> helper : helpers) {
            count += helper.get();
        }
        return count;
    }

    static int[] primesBelow(int limit) {
        boolean[] crossedOut = new boolean[limit / 2];
        int[] primes = new int[limit / 4 + 8];
        primes[0] = 2;
        int found = limit > 2 ? 1 : 0;
        for (int value = 3; value < limit; value += 2) {
            if (!crossedOut[value / 2]) {
                primes[found++] = value;
                for (long half = (long) value * value / 2; half < crossedOut.length; half += value) {
                    crossedOut[(int) half] = true;
                }
            }
        }
        return Arrays.copyOf(primes, found);
    }

    /** The number whose product with the value leaves 1, by Euclid's algorithm. */
    static int inverse(int value, int modulus) {
        int rest = value % modulus;
        return rest == 1 ? 1 : (int) (modulus - ((long) inverse(modulus, rest) * modulus - 1) / rest);
    }

    public static void main(String[] args) throws Exception {
        String line = new BufferedReader(new InputStreamReader(System.in)).readLine();
        System.out.println(countPrimesBelow(Long.parseLong(line.trim())));
    }
}
