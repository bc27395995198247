package dev.thrill.grading;

import dev.thrill.problem.Step;

/**
 * The step as far as an unfinished grading shows it. It is only told: marks and boards wait for the report.
 *
 * @param openUpTo the highest step that is not ruled out yet
 * @param awaitsLargeCheck whether this step, or one still open, requires an input that has not been run
 * @param message all this in words, with what can still change it
 */
public record ProvisionalStep(int step, int openUpTo, boolean awaitsLargeCheck, String message) {
    /** For where what was told cannot be taken off the screen. */
    public static final String WITHDRAWN = "A later run puts the provisional step in doubt. Wait for the report.";

    public static ProvisionalStep of(Step step, int openUpTo, boolean awaitsLargeCheck) {
        String message = "Provisionally step " + step.number() + " (" + step.name() + ")"
                + (openUpTo > step.number() ? ", with up to step " + openUpTo + " still open" : "")
                + (awaitsLargeCheck ? ", awaiting its large check." : ".")
                + " A wrong answer or a slow run can still change this.";
        return new ProvisionalStep(step.number(), openUpTo, awaitsLargeCheck, message);
    }
}
