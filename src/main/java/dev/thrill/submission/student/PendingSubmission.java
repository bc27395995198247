package dev.thrill.submission.student;

import dev.thrill.grading.ProvisionalStep;
import dev.thrill.platform.queue.QueuePosition;
import dev.thrill.scaling.HumanUnits;
import dev.thrill.submission.Status;
import dev.thrill.submission.Submission;
import dev.thrill.submission.report.Figure;
import dev.thrill.submission.report.Figures;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A submission that is not yet graded.
 *
 * @param stage the index in {@link #STAGES} of the one that it is in, or waits to begin
 * @param waiting whether it is in the queue, where its place changes without an event
 * @param provisional the step so far or a failing verdict, in words; empty while neither is known
 */
public record PendingSubmission(
        long id, int stage, String announcement, String provisional, boolean waiting, Figure figure) {
    private static final List<String> STAGES = List.of("Queue", "Compile", "Check answers", "Measure", "Place");
    private static final int MEASURE = STAGES.indexOf("Measure");

    static PendingSubmission of(Submission submission, @Nullable QueuePosition place) {
        Figure figure = Figures.soFar(submission.measurements());
        String provisional = submission.earlyVerdict != null
                ? "Verdict: " + submission.earlyVerdict.id().replace('-', ' ') + "."
                : submission.provisionalStep().map(ProvisionalStep::message).orElse("");
        if (submission.status == Status.QUEUED || submission.stage == null) {
            String words = (submission.answersRight ? "The answers are right so far. " : "") + inQueue(place);
            return new PendingSubmission(
                    submission.id, submission.answersRight ? MEASURE : 0, words, provisional, true, figure);
        }
        int stage = switch (submission.stage) {
            case COMPILING -> 1;
            case CHECKING -> 2;
            case MEASURING, CALIBRATING -> MEASURE;
            case PLACING -> 4;
        };
        String words = submission.stageDetail.isBlank() ? STAGES.get(stage) + "…" : submission.stageDetail;
        return new PendingSubmission(submission.id, stage, words, provisional, false, figure);
    }

    public List<String> stages() {
        return STAGES;
    }

    private static String inQueue(@Nullable QueuePosition place) {
        if (place == null) {
            return "It is safely stored, and waits for a grader.";
        }
        if (place.running()) {
            return "A grader has taken it.";
        }
        String position = place.ahead() == 0
                ? "It is next in the queue"
                : "It is number " + HumanUnits.count(place.ahead() + 1L) + " in the queue";
        Duration wait = place.expectedWait();
        if (wait == null) {
            return position + ". No grader for it is running just now; it is safely stored until one starts.";
        }
        return wait.toSeconds() < 2
                ? position + "."
                : position + ", and should start in about " + HumanUnits.time((double) wait.toSeconds()) + ".";
    }
}
