package dev.thrill.grading;

import dev.thrill.grading.decide.Decider;
import dev.thrill.grading.measure.Session;
import dev.thrill.language.Program;
import dev.thrill.problem.Criterion.Measure;
import dev.thrill.scaling.Measurement;
import dev.thrill.scaling.Observed;
import dev.thrill.scaling.Placement;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One program's measures, for the author of a problem set. It runs only what it is asked about, and holds a pair of
 * cores until it is closed. Where a counted run is wrong or crashes, its methods throw {@link JudgeException}.
 */
public final class Survey implements AutoCloseable {
    private final Session session;
    private final Examination examination;
    private boolean ranCases;

    Survey(Session session, Program program) {
        this.session = session;
        examination = Examination.of(session, program);
    }

    public Optional<Observed> observe(Measure measure, @Nullable String probe) {
        return examination.settle(decider -> decider.observed(measure, probe));
    }

    /** Where its measures put it. A grading also runs the step's checks, and holds the counts against time. */
    public Placement placement() {
        return examination.settle(Decider::placement);
    }

    /** The first fault on the cases, or on the checks of this step and those below. */
    public Optional<Shortfall> shortfall(int step) {
        if (!ranCases) {
            ranCases = true;
            examination.measurer.runCases();
        }
        return examination.settle(decider -> decider.shortfall(step));
    }

    public List<Measurement> measurements() {
        return examination.settle(Decider::measurements);
    }

    @Override
    public void close() {
        session.close();
    }
}
