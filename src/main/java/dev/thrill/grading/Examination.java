package dev.thrill.grading;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thrill.grading.GradingListener.Stage;
import dev.thrill.grading.decide.Decider;
import dev.thrill.grading.log.Calibration;
import dev.thrill.grading.log.Decision;
import dev.thrill.grading.log.ReferenceCurve;
import dev.thrill.grading.log.Request;
import dev.thrill.grading.log.RunLog;
import dev.thrill.grading.measure.Measurer;
import dev.thrill.grading.measure.Session;
import dev.thrill.grading.measure.Slips;
import dev.thrill.language.Program;
import dev.thrill.problem.Problem;
import dev.thrill.sandbox.Host;
import dev.thrill.sandbox.Toolbox;
import dev.thrill.scaling.Measurement;
import dev.thrill.scaling.Tuning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Passes one program's log back and forth between deciding and measuring, until a question is answered. */
final class Examination {
    /** Raise this when measuring changes, so that old curves are not shown beside new ones. */
    private static final int METHOD = 2;

    private static final String CURVE = "curve.json";
    private static final ObjectMapper JSON = new ObjectMapper();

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
            decision.soFar().stream().filter(told::add).forEach(listener::measured);
            T answer = decision.answer();
            if (answer != null) {
                return answer;
            }
            if (!Objects.equals(toldStep, decision.provisionalStep())) {
                toldStep = decision.provisionalStep();
                listener.placedProvisionally(toldStep);
            }
            if (decision.needs().contains(Request.CALIBRATION)) {
                measurer.add(calibration(session, listener));
                listener.began(Stage.PLACING, "Comparing it with the references");
            } else {
                measurer.make(decision.needs());
            }
        }
    }

    /** Measures each reference and pace-setter that this machine has not measured yet. */
    static Calibration calibration(Session session, GradingListener listener) {
        Problem problem = session.problem;
        return new Calibration(
                problem.steps().stream()
                        .map(step -> curve(
                                session,
                                step.reference(),
                                step.number(),
                                true,
                                "the reference for step " + step.number() + " of " + problem.topStep(),
                                listener))
                        .toList(),
                problem.paceSetters().stream()
                        .map(setter -> curve(
                                session,
                                setter.source(),
                                setter.step(),
                                false,
                                "the pace-setter " + setter.name(),
                                listener))
                        .toList());
    }

    private static ReferenceCurve curve(
            Session session, Path source, int step, boolean whole, String what, GradingListener listener) {
        Problem problem = session.problem;
        Program program = session.bench.trusted(source);
        // A trusted program's folder is named after its source and its compiler.
        List<String> ingredients = List.of(
                METHOD + " " + Tuning.VERSION + " " + step + " " + whole + " " + session.cores() + " "
                        + Host.processor(),
                String.valueOf(program.folder().getFileName()),
                String.valueOf(
                        session.bench.trusted(problem.generator()).folder().getFileName()),
                problem.sweep() + " " + problem.parameters());
        Path entry = Toolbox.entry("calibration", ingredients, () -> {
            listener.began(Stage.CALIBRATING, "Measuring " + what + ", once for this machine");
            return Map.of(
                    CURVE,
                    JSON.writeValueAsBytes(of(session, program).settle(decider -> decider.curve(step, whole, what))));
        });
        try {
            return JSON.readValue(entry.resolve(CURVE).toFile(), ReferenceCurve.class);
        } catch (IOException e) {
            throw new JudgeException("Cannot read " + entry + ". Delete it, and it will be measured again.", e);
        }
    }
}
