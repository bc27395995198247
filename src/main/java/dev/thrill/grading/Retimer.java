package dev.thrill.grading;

import dev.thrill.grading.decide.Decider;
import dev.thrill.grading.log.Calibration;
import dev.thrill.grading.log.Retiming;
import dev.thrill.grading.log.RunLog;
import dev.thrill.grading.measure.Measurer;
import dev.thrill.grading.measure.Session;
import dev.thrill.grading.measure.Slips;
import dev.thrill.language.CompileException;
import dev.thrill.language.Program;
import dev.thrill.language.RejectedUploadException;
import dev.thrill.language.Source;
import dev.thrill.language.Upload;
import dev.thrill.language.intake.SourceIntake;
import dev.thrill.problem.Problem;
import dev.thrill.sandbox.Sandbox;
import java.util.List;
import java.util.Optional;

/** Makes the timings that settle a pace, one at a time. */
final class Retimer {
    private final Sandbox sandbox;
    /** Apart from those that wait for a report, so that they never take their room. */
    private final CheckedPrograms compiled = new CheckedPrograms();

    Retimer(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    RunLog timeAgain(Problem problem, Upload upload, RunLog log) throws CompileException, RejectedUploadException {
        Retiming.Plan plan = new Decider(problem, log).nextTiming().orElse(null);
        if (plan == null) {
            return log;
        }
        Source source = SourceIntake.read(upload);
        try (Session session = new Session(problem, sandbox, plan.seed())) {
            Calibrations calibrations = new Calibrations(session, GradingListener.SILENT);
            calibrations.renewDrift(plan.step());
            Calibration here = calibrations.forStep(plan.step());
            double reference = here.drift(plan.step())
                    * here.reference(plan.step())
                            .orElseThrow()
                            .forecaster(problem)
                            .netSeconds(plan.referenceSize());

            Optional<Program> kept = compiled.take(source, session.bench);
            Program program = kept.isPresent() ? kept.get() : session.bench.compile(source);
            Measurer measurer = new Measurer(session, program, log.subject(), Slips.NONE);
            measurer.make(plan.requests(), List.of());
            RunLog longer = log.with(new Retiming(measurer.log().runs(), reference, here.gauge()));
            if (new Decider(problem, longer).nextTiming().isPresent()) {
                compiled.keep(source, program);
            }
            return longer;
        }
    }
}
