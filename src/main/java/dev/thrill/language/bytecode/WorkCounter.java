package dev.thrill.language.bytecode;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;

/**
 * Becomes {@code java.lang.WorkCounter} in a counted run, where the module system keeps a program from its fields.
 * The public methods only ever add. Thrill itself never loads it.
 */
public final class WorkCounter {
    /** Copying or clearing so many elements costs about one turn of a loop. */
    private static final int ELEMENTS_A_TICK = 16;

    private static final int LISTED_THREADS = 65_536;

    // Ticks begin before the JVM can run an initialiser, so these are set in begin().
    @SuppressWarnings("NullAway.Init")
    private static CountingThread[] threads;

    private static int count;

    /** Asking for the current thread would crash a JVM that is still starting. */
    private static boolean begun;

    private WorkCounter() {}

    public static void tick() {
        CountingThread thread = begun ? (CountingThread) Thread.currentThread() : null;
        if (thread != null) {
            thread.work++;
        }
    }

    public static void bulk(int elements) {
        CountingThread thread = begun ? (CountingThread) Thread.currentThread() : null;
        if (thread != null && elements > 0) {
            thread.work += elements / ELEMENTS_A_TICK;
        }
    }

    public static void arrays(Object array) {
        if (array != null) {
            bulk(Array.getLength(array));
        }
        if (array instanceof Object[] rows
                && array.getClass().getComponentType().isArray()) {
            for (Object row : rows) {
                tick();
                arrays(row);
            }
        }
    }

    /** The launcher calls this before it loads the program. Later calls do nothing. */
    public static synchronized void begin() {
        if (!begun) {
            threads = new CountingThread[LISTED_THREADS];
            threads[count++] = (CountingThread) Thread.currentThread();
            begun = true;
        }
    }

    static synchronized void adopt(CountingThread thread) {
        if (begun && count <= LISTED_THREADS) {
            if (count < LISTED_THREADS) {
                threads[count] = thread;
            }
            count++;
        }
    }

    /** With more threads than can be listed it leaves no count at all, rather than a short one. */
    static synchronized void report() {
        long[] work = new long[count > LISTED_THREADS ? 0 : count];
        for (int i = 0; i < work.length; i++) {
            work[i] = threads[i].work;
        }
        StringBuilder lines = new StringBuilder();
        for (long each : work) {
            lines.append(each).append('\n');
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
