package dev.thrill.lecture.timing;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.concurrent.atomic.LongAdder;

/**
 * Starts an instrumented reference and keeps its count. This one class file is copied beside the reference, so it may
 * use nothing but the JDK and may have no nested class.
 */
public final class Tally implements Runnable {
    static final String MARK = "operations counted: ";
    static final String MAIN_CLASS = "tally.main";

    private static final Thread FIRST_THREAD = Thread.currentThread();
    private static final LongAdder ON_OTHER_THREADS = new LongAdder();
    private static long onFirstThread;

    private Tally() {}

    /** A plain increment costs next to nothing beside a division, so only other threads pay for a shared counter. */
    public static void tick() {
        if (Thread.currentThread() == FIRST_THREAD) {
            onFirstThread++;
        } else {
            ON_OTHER_THREADS.increment();
        }
    }

    public static void main(String[] arguments) throws Throwable {
        Runtime.getRuntime().addShutdownHook(new Thread(new Tally()));
        Method main = Class.forName(System.getProperty(MAIN_CLASS)).getMethod("main", String[].class);
        main.setAccessible(true);
        try {
            main.invoke(null, (Object) arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    /** Reports the count. A lambda would add its own start-up to the time. */
    @Override
    public void run() {
        System.err.println(MARK.concat(Long.toString(onFirstThread + ON_OTHER_THREADS.sum())));
    }
}
