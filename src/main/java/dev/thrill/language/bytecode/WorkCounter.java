package dev.thrill.language.bytecode;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;

/**
 * Becomes {@code java.lang.WorkCounter} in a counted run, where the module system keeps a program from its fields.
 * The public methods never take anything away. Thrill itself never loads it.
 */
public final class WorkCounter {
    /** The site of all making and copying of arrays. */
    static final int BULK = 1;
    /** Copying or clearing so many elements costs about one turn of a loop. */
    private static final int ELEMENTS_A_TICK = 16;

    private static final int LISTED_THREADS = 65_536;
    private static final int FIRST_TABLE = 64;
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    // Ticks begin before the JVM can run an initialiser, so these are set in begin().
    @SuppressWarnings("NullAway.Init")
    private static CountingThread[] threads;

    private static int count;
    /** Asking for the current thread would crash a JVM that is still starting. */
    private static boolean begun;

    private WorkCounter() {}

    /** One turn of library code, for the place that called it. */
    public static void tick(int site) {
        CountingThread thread = begun ? (CountingThread) Thread.currentThread() : null;
        if (thread != null) {
            charge(thread, key(thread.place, site), 1);
        }
    }

    /** One turn of the student's own code. Each such site has a place to itself, and a number that no library's has. */
    public static void ownTick(int place) {
        charge((CountingThread) Thread.currentThread(), key(place, -place), 1);
    }

    public static int place() {
        return ((CountingThread) Thread.currentThread()).place;
    }

    public static void place(int place) {
        ((CountingThread) Thread.currentThread()).place = place;
    }

    public static void division() {
        ((CountingThread) Thread.currentThread()).divisions++;
    }

    public static void bulk(int elements) {
        CountingThread thread = begun ? (CountingThread) Thread.currentThread() : null;
        if (thread != null && elements >= ELEMENTS_A_TICK) {
            charge(thread, key(thread.place, BULK), elements / ELEMENTS_A_TICK);
        }
    }

    public static void arrays(Object array) {
        if (array != null) {
            bulk(Array.getLength(array));
        }
        if (array instanceof Object[] rows
                && array.getClass().getComponentType().isArray()) {
            for (Object row : rows) {
                tick(BULK);
                arrays(row);
            }
        }
    }

    /** Never 0, which marks a free slot. */
    private static long key(int place, int site) {
        return ((long) place << Integer.SIZE) | (site & 0xFFFF_FFFFL) | Long.MIN_VALUE;
    }

    private static int slot(long[] table, long key) {
        return (int) ((key * SCATTER) >>> 40) & (table.length - 2);
    }

    private static void charge(CountingThread thread, long key, int turns) {
        long[] table = thread.work;
        if (table != null) {
            int slot = slot(table, key);
            if (table[slot] == key) {
                table[slot + 1] += turns;
            } else {
                chargeElsewhere(thread, key, turns);
            }
        }
    }

    private static void chargeElsewhere(CountingThread thread, long key, int turns) {
        if (put(thread.work, key, turns) && 16 * ++thread.sites > thread.work.length) {
            thread.work = merged(new long[4 * thread.work.length], thread.work);
        }
    }

    /** True if the site is new. */
    private static boolean put(long[] table, long key, long turns) {
        int slot = slot(table, key);
        while (table[slot] != key && table[slot] != 0) {
            slot = (slot + 2) & (table.length - 2);
        }
        boolean fresh = table[slot] == 0;
        table[slot] = key;
        table[slot + 1] += turns;
        return fresh;
    }

    private static long[] merged(long[] into, long[] table) {
        for (int slot = 0; slot < table.length; slot += 2) {
            if (table[slot] != 0) {
                put(into, table[slot], table[slot + 1]);
            }
        }
        return into;
    }

    /** The launcher calls this before it loads the program. Later calls do nothing. */
    public static synchronized void begin() {
        if (!begun) {
            threads = new CountingThread[LISTED_THREADS];
            begun = true;
            adopt((CountingThread) Thread.currentThread());
        }
    }

    /** A new thread works for the place that made it. */
    static synchronized void adopt(CountingThread thread) {
        if (begun && count <= LISTED_THREADS) {
            if (count < LISTED_THREADS) {
                thread.work = new long[FIRST_TABLE];
                thread.place = place();
                threads[count] = thread;
            }
            count++;
        }
    }

    /** With more threads than can be listed it leaves no count at all, rather than a short one. */
    static synchronized void report() {
        // Copied first, because writing them out is counted too.
        long[][] tables = new long[count > LISTED_THREADS ? 0 : count][];
        long slots = FIRST_TABLE;
        long divisions = 0;
        for (int i = 0; i < tables.length; i++) {
            tables[i] = threads[i].work.clone();
            slots += tables[i].length;
            divisions += threads[i].divisions;
        }
        long[] all = new long[(int) Long.highestOneBit(slots)];
        StringBuilder lines = new StringBuilder("/").append(divisions).append('\n');
        for (long[] table : tables) {
            long total = 0;
            for (int slot = 1; slot < table.length; slot += 2) {
                total += table[slot];
            }
            lines.append(total).append('\n');
            merged(all, table);
        }
        for (int slot = 0; slot < all.length; slot += 2) {
            if (all[slot] != 0) {
                lines.append((all[slot] >>> Integer.SIZE) & Integer.MAX_VALUE).append(' ');
                lines.append(Integer.toUnsignedLong((int) all[slot])).append(' ');
                lines.append(all[slot + 1]).append(' ').append(all[slot + 1]).append(" \n");
            }
        }
        File file = new File("work");
        file.delete();
        try (FileOutputStream stream = new FileOutputStream(file)) {
            stream.write(lines.toString().getBytes(StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            file.delete();
        }
    }
}
