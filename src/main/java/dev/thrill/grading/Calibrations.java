package dev.thrill.grading;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thrill.grading.log.Calibration;
import dev.thrill.grading.log.ReferenceCurve;
import dev.thrill.grading.measure.Session;
import dev.thrill.language.Program;
import dev.thrill.problem.Problem;
import dev.thrill.sandbox.Host;
import dev.thrill.sandbox.Toolbox;
import dev.thrill.scaling.Tuning;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Measures a problem's references and pace-setters, each once for this machine, and keeps their curves. */
final class Calibrations {
    /** Raise this when measuring changes, so that old curves are not shown beside new ones. */
    private static final int METHOD = 9;

    private static final String ENTRY = "calibration";
    private static final String CURVE = "curve.json";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Session session;
    private final GradingListener listener;
    private final String generator;
    private final List<Known> references;
    private final List<Known> paceSetters;

    /** @param whole whether it is counted at enough sizes for a chart */
    private record Known(Path source, int step, boolean whole, String what, List<String> ingredients) {}

    Calibrations(Session session, GradingListener listener) {
        this.session = session;
        this.listener = listener;
        Problem problem = session.problem;
        generator = session.bench.identity(problem.generator());
        references = problem.steps().stream()
                .map(step -> known(step.reference(), step.number(), true, "the reference for step " + step.number()))
                .toList();
        paceSetters = problem.paceSetters().stream()
                .map(setter -> known(setter.source(), setter.step(), false, "the pace-setter " + setter.name()))
                .toList();
    }

    void measureAll() {
        all().forEach(this::measured);
    }

    /**
     * A report needs the references of its own step and of step 0. When it has both, it measures one more, so that the
     * rest arrive over a few reports and nobody waits for all.
     */
    Calibration forStep(int step) {
        Known own = references.get(step);
        if (kept(own).isPresent() && kept(references.get(0)).isPresent()) {
            all().filter(each -> kept(each).isEmpty()).findFirst().ifPresent(this::measured);
        }
        measured(references.get(0));
        Path entry = measured(own);
        double drift = new Drift(entry).median();
        return Calibration.of(
                references.stream()
                        .flatMap(each -> kept(each).stream())
                        .map(Calibrations::read)
                        .toList(),
                paceSetters.stream()
                        .map(this::kept)
                        .takeWhile(Optional::isPresent)
                        .map(each -> read(each.orElseThrow()))
                        .toList(),
                Map.of(step, drift));
    }

    void renewDrift(int step) {
        Known own = references.get(step);
        kept(own).ifPresent(entry -> new Drift(entry).renew(Instant.now(), () -> timeAgain(own, entry)));
    }

    private double timeAgain(Known known, Path entry) {
        ReferenceCurve curve = read(entry);
        return Examination.of(session, program(known)).settle(decider -> decider.drift(curve));
    }

    private Stream<Known> all() {
        return Stream.concat(references.stream(), paceSetters.stream());
    }

    private Optional<Path> kept(Known known) {
        return Toolbox.existing(ENTRY, known.ingredients);
    }

    private Path measured(Known known) {
        return Toolbox.entry(ENTRY, known.ingredients, () -> {
            listener.began(GradingListener.Stage.CALIBRATING, "Measuring " + known.what + ", once for this machine");
            ReferenceCurve curve = Examination.of(session, program(known))
                    .settle(decider -> decider.curve(known.step, known.whole, known.what));
            return Map.of(CURVE, JSON.writeValueAsBytes(curve), Drift.FILE, Drift.noneAt(Instant.now()));
        });
    }

    private Program program(Known known) {
        return session.bench.trusted(known.source);
    }

    private Known known(Path source, int step, boolean whole, String what) {
        Problem problem = session.problem;
        List<String> ingredients = List.of(
                METHOD + " " + Tuning.VERSION + " " + step + " " + whole + " " + session.cores() + " "
                        + session.confines(),
                Host.processor(),
                session.bench.identity(source),
                generator,
                problem.sweep() + " " + problem.parameters());
        return new Known(source, step, whole, what, ingredients);
    }

    private static ReferenceCurve read(Path entry) {
        try {
            return JSON.readValue(entry.resolve(CURVE).toFile(), ReferenceCurve.class);
        } catch (IOException e) {
            throw new JudgeException("Cannot read " + entry + ". Delete it, and it will be measured again.", e);
        }
    }
}
