package dev.thrill.language;

/** Why a program died, in a sentence for its author. */
public record Crash(boolean outOfMemory, String words) {
    static final Crash OUT_OF_MEMORY = new Crash(true, "It ran out of memory.");
    static final Crash STACK_OVERFLOW =
            of("Its stack overflowed: a recursion never ends, or goes millions of calls deep.");

    static Crash of(String words) {
        return new Crash(false, words);
    }
}
