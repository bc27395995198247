package dev.thrill.authoring;

import dev.thrill.sandbox.Printable;

/** One thing that verification checked. The text may quote an author's files and programs, so it is made safe. */
public record CheckResult(Level level, String topic, String text) {
    private static final int MOST_CHARACTERS = 3_000;

    /** Only a failure keeps a set from students. */
    public enum Level {
        PASSED,
        NOTE,
        FAILED
    }

    public CheckResult {
        text = Printable.of(text.strip(), MOST_CHARACTERS);
    }

    static CheckResult passed(String topic, String text) {
        return new CheckResult(Level.PASSED, topic, text);
    }

    static CheckResult note(String topic, String text) {
        return new CheckResult(Level.NOTE, topic, text);
    }

    public static CheckResult failed(String topic, String text) {
        return new CheckResult(Level.FAILED, topic, text);
    }

    public boolean isFailure() {
        return level == Level.FAILED;
    }
}
