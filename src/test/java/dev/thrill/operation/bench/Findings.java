package dev.thrill.operation.bench;

import java.util.Locale;

/** Prints figures, and remembers whether any missed its target. */
final class Findings {
    private boolean missed;

    void note(String format, Object... values) {
        System.out.println("        " + String.format(Locale.ROOT, format, values));
    }

    void expect(boolean met, String format, Object... values) {
        missed |= !met;
        System.out.println((met ? "met     " : "MISSED  ") + String.format(Locale.ROOT, format, values));
    }

    int exitStatus() {
        return missed ? 1 : 0;
    }
}
