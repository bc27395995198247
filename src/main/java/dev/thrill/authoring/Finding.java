package dev.thrill.authoring;

import dev.thrill.sandbox.Printable;

/** One thing that verification checked. The text may quote an author's files and programs, so it is made safe. */
public record Finding(Level level, String topic, String text) {
    private static final int MOST_CHARACTERS = 3_000;

    /** Only a failure keeps a set from students. */
    public enum Level {
        PASSED,
        NOTE,
        FAILED
    }

    public Finding {
        text = Printable.of(text.strip(), MOST_CHARACTERS);
    }

    static Finding passed(String topic, String text) {
        return new Finding(Level.PASSED, topic, text);
    }

    static Finding note(String topic, String text) {
        return new Finding(Level.NOTE, topic, text);
    }

    public static Finding failed(String topic, String text) {
        return new Finding(Level.FAILED, topic, text);
    }

    public boolean isFailure() {
        return level == Level.FAILED;
    }
}
