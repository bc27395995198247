package dev.thrill.language.bytecode;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;

/** Packed beside a student's classes. Its arithmetic wraps as Java's does, and notes each line that overflows. */
public final class Overflows {
    private static final int MOST_LINES = 8;
    private static final BitSet NOTED = new BitSet();

    private Overflows() {}

    public static int add(int left, int right, int line) {
        return narrow((long) left + right, line);
    }

    public static int subtract(int left, int right, int line) {
        return narrow((long) left - right, line);
    }

    public static int multiply(int left, int right, int line) {
        return narrow((long) left * right, line);
    }

    public static int narrow(long exact, int line) {
        if (exact != (int) exact) {
            note(line, "int");
        }
        return (int) exact;
    }

    public static long add(long left, long right, int line) {
        long sum = left + right;
        if (((left ^ sum) & (right ^ sum)) < 0) {
            note(line, "long");
        }
        return sum;
    }

    public static long subtract(long left, long right, int line) {
        long difference = left - right;
        if (((left ^ right) & (left ^ difference)) < 0) {
            note(line, "long");
        }
        return difference;
    }

    public static long multiply(long left, long right, int line) {
        long product = left * right;
        if (Math.multiplyHigh(left, right) != product >> (Long.SIZE - 1)) {
            note(line, "long");
        }
        return product;
    }

    /** At once, since the run may yet be stopped. */
    private static synchronized void note(int line, String type) {
        if (!NOTED.get(line) && NOTED.cardinality() < MOST_LINES) {
            NOTED.set(line);
            try (OutputStream file = new FileOutputStream(ToolClasses.OVERFLOWS, true)) {
                file.write((line + " " + type + "\n").getBytes(StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
