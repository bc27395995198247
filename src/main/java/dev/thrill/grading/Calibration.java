package dev.thrill.grading;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thrill.language.Program;
import dev.thrill.problem.Criterion;
import dev.thrill.problem.PaceSetter;
import dev.thrill.problem.Step;
import dev.thrill.sandbox.Host;
import dev.thrill.sandbox.Toolbox;
import dev.thrill.scaling.Finding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The references and pace-setters as measured on this machine, each once. They give the report its curves and
 * comparisons. The step comes from the problem set's criteria, so it is the same on every worker.
 */
record Calibration(List<Yardstick> references, List<Yardstick> paceSetters) {
    /** Raise this when measuring changes, so that old curves are not shown beside new ones. */
    private static final int METHOD = 1;

    private static final String FILE = "yardstick.json";
    private static final ObjectMapper JSON = new ObjectMapper();

    static Calibration of(Rig rig, GradingListener listener) {
        List<Yardstick> references = new ArrayList<>();
        for (Step step : rig.problem.steps()) {
            String what = "the reference for step " + step.number() + " of " + rig.problem.topStep();
            references.add(yardstick(rig, step.reference(), step.number(), true, what, listener));
        }
        List<Yardstick> setters = new ArrayList<>();
        for (PaceSetter setter : rig.problem.paceSetters()) {
            setters.add(yardstick(
                    rig, setter.source(), setter.step(), false, "the pace-setter " + setter.name(), listener));
        }
        return new Calibration(references, setters);
    }

    private static Yardstick yardstick(
            Rig rig, Path source, int step, boolean whole, String what, GradingListener listener) {
        Program program = rig.bench.trusted(source);
        // A trusted program's folder is named after its source and its compiler.
        List<String> ingredients = List.of(
                METHOD + " " + step + " " + whole + " " + rig.cores() + " " + Host.processor(),
                String.valueOf(program.folder().getFileName()),
                String.valueOf(
                        rig.bench.trusted(rig.problem.generator()).folder().getFileName()),
                rig.problem.sweep() + " " + rig.problem.parameters() + " " + rig.problem.probes());
        Path entry = Toolbox.entry("calibration", ingredients, () -> {
            listener.began(GradingListener.Stage.CALIBRATING, "Measuring " + what + ", once for this machine");
            return Map.of(FILE, JSON.writeValueAsBytes(measure(new Candidate(rig, program), step, whole, what)));
        });
        try {
            return JSON.readValue(entry.resolve(FILE).toFile(), Yardstick.class);
        } catch (IOException e) {
            throw new JudgeException("Cannot read " + entry + ". Delete it, and it will be measured again.", e);
        }
    }

    private static Yardstick measure(Candidate candidate, int step, boolean whole, String what) {
        Sweeps sweeps = new Sweeps(candidate, GradingListener.SILENT);
        if (sweeps.timed().top().isEmpty()
                || candidate
                        .firstFailure(candidate.rig.problem.requiredSize(step))
                        .isPresent()) {
            String why = candidate
                    .firstFailure(Long.MAX_VALUE)
                    .map(run -> Shortfall.of(run).message())
                    .orElse("");
            throw new JudgeException("Cannot measure " + what + ". " + why);
        }
        if (whole) {
            sweeps.counted().fillIn();
            Observer observer = new Observer(sweeps, new LargeChecks(sweeps, new Remarks()));
            candidate.rig.problem.steps().stream().skip(step).limit(2).forEach(asked -> runProbes(asked, observer));
        }
        return new Yardstick(step, sweeps.timed().startUp(), candidate.scale(), sweeps.measurements());
    }

    /** Stops where the sweep rules the step out, since its probes would then be too slow for this program. */
    private static void runProbes(Step step, Observer observer) {
        for (Criterion criterion : step.criteria()) {
            if (criterion.probe() != null) {
                criterion.ways().forEach(observer::observe);
            } else if (criterion.measure().isAboutWork()
                    && !Finding.of(step.number(), criterion, observer::observe).met()) {
                return;
            }
        }
    }
}
