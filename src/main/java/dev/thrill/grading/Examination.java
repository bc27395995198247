package dev.thrill.grading;

import dev.thrill.grading.GradingListener.Stage;
import dev.thrill.grading.decide.Decider;
import dev.thrill.grading.log.Decision;
import dev.thrill.grading.log.Request;
import dev.thrill.grading.log.RunLog;
import dev.thrill.grading.measure.Measurer;
import dev.thrill.grading.measure.Session;
import dev.thrill.grading.measure.Slips;
import dev.thrill.language.Program;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Measurement;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Passes one program's log back and forth between deciding and measuring, until a question is answered. */
final class Examination {
    final Measurer measurer;
    private final Session session;
    private final GradingListener listener;
    private final Set<Measurement> told = new HashSet<>();
    private @Nullable ProvisionalStep toldStep;

    Examination(Session session, Program program, RunLog.Subject subject, Slips slips, GradingListener listener) {
        this.session = session;
        this.listener = listener;
        measurer = new Measurer(session, program, subject, slips);
    }

    /** For one of the problem set's own programs. */
    static Examination of(Session session, Program program) {
        Problem problem = session.problem;
        RunLog.Subject subject = new RunLog.Subject(
                problem.name(), problem.version(), program.language().id(), "", "", String.valueOf(session.seed), null);
        return new Examination(session, program, subject, Slips.NONE, GradingListener.SILENT);
    }

    <T> T settle(Function<Decider, Decision<T>> question) {
        while (true) {
            Decision<T> decision = question.apply(new Decider(session.problem, measurer.log()));
            List<Measurement> fresh =
                    decision.soFar().stream().filter(told::add).toList();
            if (!fresh.isEmpty()) {
                listener.measuredAll(fresh);
            }
            T answer = decision.answer();
            if (answer != null) {
                return answer;
            }
            if (!Objects.equals(toldStep, decision.provisionalStep())) {
                toldStep = decision.provisionalStep();
                listener.placedProvisionally(toldStep);
            }
            Request first = decision.needs().get(0);
            if (first.kind() == Request.Kind.CALIBRATION) {
                measurer.awaitQuiet();
                measurer.add(new Calibrations(session, listener).forStep(first.number()));
                listener.began(Stage.PLACING, "Comparing it with the references");
            } else {
                measurer.make(decision.needs(), decision.later());
            }
        }
    }
}
