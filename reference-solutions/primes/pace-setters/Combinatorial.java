import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The method of Lagarias, Miller and Odlyzko, with Deléglise and Rivat's easy leaves, on all cores.
 *
 * <p>Let φ(v, b) count the numbers up to v that none of the first b primes divides, and let y be a little above ∛x.
 * Then π(x) = φ(x, π(y)) + π(y) - 1, less the products of two primes above y. Unfolding the rule
 * φ(v, b + 1) = φ(v, b) - φ(v / p, b), with p = primes[b], until the divisor passes y leaves three kinds of term:
 *
 * <ul>
 *   <li>ordinary leaves μ(m) φ(x / m, 5) with m up to y, which a short table answers;
 *   <li>easy leaves -μ(m) φ(x / pm, b) with x / pm below p², where only primes are left, so a table of π answers;
 *   <li>hard leaves, the rest, which are read off a sieve up to x / y just before it crosses out p.
 * </ul>
 */
public class Combinatorial implements Callable<Long> {
    static final int THREADS =
            Integer.getInteger("threads", Runtime.getRuntime().availableProcessors());
    static final int WHEEL = 2 * 3 * 5 * 7 * 11;
    static final int WHEEL_PRIMES = 5;
    static final int WHEEL_SPOKES = 480;
    static final int SEGMENT_WORDS = 1 << 12;
    static final int PLAIN_BELOW = 1 << 17;
    static final long THREADED_FROM = 10_000_000_000L;

    final long x;
    final int y;
    final PrimeTable table;
    final int[] primes;

    /** The square-free numbers up to y that are prime to the wheel, and for each μ times its least prime factor. */
    int[] divisors;

    int[] signedFactors;

    /** After this many primes, the sieve holds nothing but 1 and primes. */
    final int lastLevel;

    /** The odd multiples of the wheel's primes, long enough to copy a segment from any word of their period. */
    final long[] pattern;

    final int segmentWords;
    final Stretch[] stretches;
    final AtomicInteger nextStretch = new AtomicInteger();
    final AtomicInteger nextEasyLevel;

    Combinatorial(long x, int threads) {
        this.x = x;
        // A larger y means a shorter sieve and more leaves. This balance was found by timing.
        double alpha = Math.max(4, Math.pow(Math.log(x), 3) / 2500);
        y = (int) Math.min(root(x), (long) (alpha * Math.cbrt(x)));
        table = new PrimeTable(root(x));
        primes = table.primesUpTo(y);
        lastLevel = table.pi(root(x / y));
        nextEasyLevel = new AtomicInteger(table.pi(root(y)));
        listDivisors();
        segmentWords = (int) Math.min(SEGMENT_WORDS, x / y / 128 + 1);
        pattern = new long[WHEEL / 2 + segmentWords];
        for (int b = 1; b < WHEEL_PRIMES; b++) {
            crossOut(pattern, primes[b] / 2, primes[b]);
        }
        // Leaves crowd at the bottom of the sieve, so the stretches there are the shortest.
        long segments = x / y / (128L * segmentWords) + 1;
        stretches = new Stretch[threads == 1 ? 1 : 8 * threads];
        long scale = (long) stretches.length * stretches.length;
        for (int i = 0; i < stretches.length; i++) {
            stretches[i] = new Stretch(segments * i * i / scale, segments * (i + 1) * (i + 1) / scale);
        }
    }

    void listDivisors() {
        int[] factors = new int[(y + 1) / 2];
        Arrays.fill(factors, Integer.MAX_VALUE);
        for (int b = primes.length - 1; b > 0; b--) {
            int prime = primes[b];
            for (int half = prime / 2; half < factors.length; half += prime) {
                factors[half] = b < WHEEL_PRIMES ? 0 : -Integer.signum(factors[half]) * prime;
            }
            for (long half = (long) prime * prime / 2; half < factors.length; half += (long) prime * prime) {
                factors[(int) half] = 0;
            }
        }
        int[] kept = new int[factors.length];
        int count = 0;
        for (int half = 0; half < factors.length; half++) {
            kept[count] = 2 * half + 1;
            factors[count] = factors[half];
            count += factors[half] == 0 ? 0 : 1;
        }
        divisors = Arrays.copyOf(kept, count);
        signedFactors = Arrays.copyOf(factors, count);
    }

    long ordinaryLeaves() {
        int[] phi = new int[WHEEL];
        for (int v = 1; v < WHEEL; v++) {
            phi[v] = phi[v - 1] + (v % 2 == 0 ? 0 : (int) ((~pattern[v / 128] >>> (v / 2)) & 1));
        }
        long sum = 0;
        for (int i = 0; i < divisors.length; i++) {
            long v = x / divisors[i];
            sum += Integer.signum(signedFactors[i]) * (v / WHEEL * WHEEL_SPOKES + phi[(int) (v % WHEEL)]);
        }
        return sum;
    }

    /** With p above √y every m is a prime q, and φ(u / q, b) is π(u / q) - b + 1, or just 1 once u / q is below p. */
    long easyLeaves(int b) {
        long p = primes[b];
        long u = x / p;
        int first = Math.max(b + 1, primesUpTo(u / p / p));
        int end = Math.max(first, primesUpTo(u / p));
        long sum = primes.length - end + (long) (end - first) * (1 - b);
        int middle = Math.max(first, Math.min(end, primesUpTo(root(u))));
        sum += sumOfPi(u, first, middle);
        if (middle < end) {
            // The rest counts pairs of primes with q r up to u. There are fewer r than q, so count them by r.
            int alwaysFit = table.pi(u / primes[end - 1]);
            int everFit = table.pi(u / primes[middle]);
            sum += (long) alwaysFit * end + sumOfPi(u, alwaysFit, everFit) - (long) everFit * middle;
        }
        return sum;
    }

    /** Floating-point division is quicker, and its whole part is exact while u is below 2^53. */
    long sumOfPi(double u, int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += table.pi((long) (u / primes[i]));
        }
        return sum;
    }

    int primesUpTo(long limit) {
        return table.pi(Math.min(y, limit));
    }

    int divisorsUpTo(long limit) {
        return Math.abs(Arrays.binarySearch(divisors, (int) Math.min(y, limit)) + 1);
    }

    /**
     * Part of the sieve. It cannot know how many numbers survive below it, so it counts from its own start and notes
     * how many times, at each level b, that unknown is still to be added.
     */
    final class Stretch {
        final long firstSegment;
        final long endSegment;
        final long[] survivors = new long[lastLevel + 1];
        final long[] timesOwed = new long[lastLevel + 1];

        Stretch(long firstSegment, long endSegment) {
            this.firstSegment = firstSegment;
            this.endSegment = endSegment;
        }

        long sieve() {
            long[] words = new long[segmentWords];
            long sum = 0;
            for (long segment = firstSegment; segment < endSegment; segment++) {
                long low = segment * 128 * segmentWords;
                System.arraycopy(pattern, (int) (low / 128 % (WHEEL / 2)), words, 0, words.length);
                for (int b = WHEEL_PRIMES; b < lastLevel; b++) {
                    long p = primes[b];
                    if (x / p / p >= Math.max(low, p * p)) {
                        sum += hardLeaves(b, new Cursor(words, low, survivors[b]));
                    }
                    crossOut(words, (int) ((((low + p - 1) / p | 1) * p - low) / 2), (int) p);
                }
                sum += productsOfTwo(new Cursor(words, low, survivors[lastLevel]));
            }
            return sum;
        }

        long hardLeaves(int b, Cursor cursor) {
            long p = primes[b];
            long u = x / p;
            long above = Math.max(u / cursor.high, Math.max(p, y / p));
            long upTo = u / Math.max(1, cursor.low);
            long sum = 0;
            long owed = 0;
            if (p * p <= y) {
                for (int i = divisorsUpTo(upTo) - 1, last = divisorsUpTo(above); i >= last; i--) {
                    if (Math.abs(signedFactors[i]) > p) {
                        int sign = -Integer.signum(signedFactors[i]);
                        sum += sign * cursor.survivorsUpTo(u / divisors[i]);
                        owed += sign;
                    }
                }
            } else {
                for (int i = primesUpTo(Math.min(upTo, u / p / p)) - 1, last = primesUpTo(above); i >= last; i--) {
                    sum += cursor.survivorsUpTo(u / primes[i]);
                    owed++;
                }
            }
            timesOwed[b] += owed;
            survivors[b] = cursor.survivorsUpTo(cursor.high - 1);
            return sum;
        }

        /** Takes off π(x / p) - π(p) + 1 for each prime p from y to √x. The finished sieve gives the first term. */
        long productsOfTwo(Cursor cursor) {
            long sum = 0;
            long above = Math.max(y, x / cursor.high);
            for (long p = (Math.min(root(x), x / Math.max(1, cursor.low)) - 1) | 1; p > above; p -= 2) {
                if (table.isOddPrime(p)) {
                    sum -= cursor.survivorsUpTo(x / p) + lastLevel - table.pi(p);
                    timesOwed[lastLevel]--;
                }
            }
            survivors[lastLevel] = cursor.survivorsUpTo(cursor.high - 1);
            return sum;
        }
    }

    /** Counts a segment's clear bits, one for each odd number, up to values that never decrease. */
    static final class Cursor {
        final long[] words;
        final long low;
        final long high;
        long passed;
        int word;

        Cursor(long[] words, long low, long before) {
            this.words = words;
            this.low = low;
            high = low + 128L * words.length;
            passed = before;
        }

        long survivorsUpTo(long v) {
            int offset = (int) (v - low);
            int target = offset >>> 7;
            int crossed = 0;
            for (int i = word; i < target; i++) {
                crossed += Long.bitCount(words[i]);
            }
            passed += 64 * (target - word) - crossed;
            word = target;
            return passed + Long.bitCount(~words[target] & PrimeTable.ODDS_UP_TO[offset & 127]);
        }
    }

    /** π(v) in constant time, from one bit for each odd number and a running count for each word. */
    static final class PrimeTable {
        static final long[] ODDS_UP_TO = new long[128];

        static {
            for (int v = 1; v < 128; v++) {
                ODDS_UP_TO[v] = -1L >>> (64 - (v + 1) / 2);
            }
        }

        /** The bit of 1 stays clear, and stands in for the prime 2. */
        final long[] composite;

        final int[] primesBefore;

        PrimeTable(long limit) {
            composite = new long[(int) (limit / 128 + 1)];
            primesBefore = new int[composite.length];
            for (long p = 3; p * p <= limit; p += 2) {
                if (isOddPrime(p)) {
                    crossOut(composite, (int) (p * p / 2), (int) p);
                }
            }
            for (int i = 1; i < composite.length; i++) {
                primesBefore[i] = primesBefore[i - 1] + Long.bitCount(~composite[i - 1]);
            }
        }

        boolean isOddPrime(long odd) {
            return (composite[(int) (odd >>> 7)] & (1L << (odd >>> 1))) == 0;
        }

        int pi(long v) {
            int word = (int) (v >>> 7);
            return v < 2 ? 0 : primesBefore[word] + Long.bitCount(~composite[word] & ODDS_UP_TO[(int) v & 127]);
        }

        int[] primesUpTo(int limit) {
            int[] primes = new int[pi(limit)];
            for (int odd = 1, found = 0; odd <= limit; odd += 2) {
                if (isOddPrime(odd)) {
                    primes[found++] = Math.max(2, odd);
                }
            }
            return primes;
        }
    }

    static void crossOut(long[] words, int bit, int step) {
        for (int end = 64 * words.length; bit < end; bit += step) {
            words[bit >>> 6] |= 1L << bit;
        }
    }

    static long root(long v) {
        long root = (long) Math.sqrt((double) v);
        return root * root > v ? root - 1 : root;
    }

    /** One thread's work: stretches of the sieve while any are left, then easy leaves. */
    @Override
    public Long call() {
        long sum = 0;
        for (int i = nextStretch.getAndIncrement(); i < stretches.length; i = nextStretch.getAndIncrement()) {
            sum += stretches[i].sieve();
        }
        for (int b = nextEasyLevel.getAndIncrement(); b < primes.length; b = nextEasyLevel.getAndIncrement()) {
            sum += easyLeaves(b);
        }
        return sum;
    }

    long owedBetweenStretches() {
        long sum = 0;
        for (int b = WHEEL_PRIMES; b <= lastLevel; b++) {
            long below = 0;
            for (Stretch stretch : stretches) {
                sum += stretch.timesOwed[b] * below;
                below += stretch.survivors[b];
            }
        }
        return sum;
    }

    static long countPrimesBelow(long n) throws InterruptedException, ExecutionException {
        if (n <= PLAIN_BELOW) {
            return new PrimeTable(n).pi(Math.max(0, n - 1));
        }
        int threads = n < THREADED_FROM ? 1 : Math.max(1, THREADS);
        Combinatorial count = new Combinatorial(n - 1, threads);
        List<FutureTask<Long>> helpers = new ArrayList<>();
        for (int i = 1; i < threads; i++) {
            helpers.add(new FutureTask<>(count));
            new Thread(helpers.get(i - 1)).start();
        }
        long sum = count.primes.length - 1 + count.ordinaryLeaves() + count.call();
        for (FutureTask<Long> helper : helpers) {
            sum += helper.get();
        }
        return sum + count.owedBetweenStretches();
    }

    public static void main(String[] args) throws Exception {
        String line = new BufferedReader(new InputStreamReader(System.in)).readLine();
        System.out.println(countPrimesBelow(Long.parseLong(line.trim())));
    }
}
