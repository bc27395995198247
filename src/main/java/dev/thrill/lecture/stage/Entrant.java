package dev.thrill.lecture.stage;

import dev.thrill.lecture.timing.Contender;

/** A program as a saved performance remembers it. It holds no student's name, which would outlive their erasure. */
public record Entrant(String id, String label, int step) {
    private static final String SUBMISSION = "submission:";

    static Entrant of(Contender contender) {
        return new Entrant(contender.id(), contender.label(), contender.step());
    }

    public static Entrant ofSubmission(long id, int step) {
        return new Entrant(SUBMISSION + id, "Submission " + id, step);
    }

    /** The number in a submission's id, or -1 for any other id. */
    static long submissionNumber(String id) {
        return id.matches(SUBMISSION + "[0-9]{1,18}") ? Long.parseLong(id.substring(SUBMISSION.length())) : -1;
    }

    boolean submitted() {
        return submissionNumber(id) >= 0;
    }
}
