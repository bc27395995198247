package dev.thrill.grading;

import dev.thrill.grading.GradingListener.Stage;
import dev.thrill.problem.Problem;
import dev.thrill.problem.Step;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Explanation;
import dev.thrill.scaling.Felt;
import dev.thrill.scaling.Forecast;
import dev.thrill.scaling.Forecaster;
import dev.thrill.scaling.Measurement;
import dev.thrill.scaling.Placement;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.Slopes;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Takes a program that has passed the cases through measuring and placing to its report. */
final class Assessment {
    private final Candidate candidate;
    private final Problem problem;
    private final Reports reports;
    private final Remarks remarks;
    private final GradingListener listener;
    private final Sweeps sweeps;
    private final Observer observer;
    private final Placer placer;

    Assessment(Candidate candidate, Reports reports, GradingListener listener) {
        this.candidate = candidate;
        this.reports = reports;
        this.listener = listener;
        problem = candidate.rig.problem;
        remarks = reports.remarks();
        sweeps = new Sweeps(candidate, listener);
        LargeChecks checks = new LargeChecks(sweeps, remarks);
        observer = new Observer(sweeps, checks);
        placer = new Placer(sweeps, observer, checks, remarks);
    }

    Report report() {
        listener.began(Stage.MEASURING, "Counting and timing its work as n grows");
        candidate.rig.drawMeasuringInputs();
        Placement first = placer.place();
        Optional<Run> failure = candidate
                .firstFailure(placer.requiredSize(first))
                .or(() -> sweeps.timed().top().isEmpty() ? sweeps.timed().stoppedBy() : Optional.empty());
        if (failure.isPresent()) {
            return reports.failed(Shortfall.of(Cases.shrunk(candidate, failure.get())), "", sweeps.measurements());
        }
        Calibration calibration = Calibration.of(candidate.rig, listener);
        listener.began(Stage.PLACING, "Comparing it with the references");
        Placement placement = placer.confirmed(first, calibration.references().get(first.step()));
        Step growthStep = placement.growthStep(problem.steps());
        Forecaster forecaster = sweeps.forecaster(growthStep.growth()).orElseThrow();
        List<Point> work = sweeps.counted().deciding();
        Explanation explanation = new Explanation(
                problem,
                placement,
                (step, criterion) -> calibration.references().get(step).value(problem, criterion, work));
        List<Measurement> measurements = sweeps.measurements();
        Curve curve = Curve.main(measurements);
        Optional<String> nextStep = explanation.nextStep();
        Scaling scaling = new Scaling(
                growthStep.time(),
                explanation.evidence(),
                nextStep.orElse(null),
                nextStep.map(any -> problem.step(placement.step() + 1).hint())
                        .filter(hint -> !hint.isEmpty())
                        .orElse(null),
                orNull(curve.timeSlope()),
                work.isEmpty() ? null : Double.valueOf(Slopes.of(work)),
                curve.growth(),
                observer.threads.summary(remarks).orElse(null),
                PaceTrial.run(sweeps, placement.step(), forecaster, calibration).orElse(null),
                calibration.references().stream()
                        .map(each -> new Scaling.Curve(
                                each.step(), problem.step(each.step()).name(), each.measurements()))
                        .toList());
        noteLimits(placement);
        String message = message(placement, growthStep, forecaster.at(problem.showcase()), explanation);
        return reports.placed(placement, message, measurements, forecaster.upTo(problem.showcase()), scaling);
    }

    private String message(Placement placement, Step growthStep, Forecast showcase, Explanation explanation) {
        Step step = problem.step(placement.step());
        String doubt = placement.low() == placement.high()
                ? ""
                : " The evidence leaves steps " + placement.low() + " to " + placement.high() + " open.";
        Integer wanted = reports.request().targetStep();
        String target = wanted == null
                ? ""
                : " Step " + wanted + (placement.step() >= wanted ? " was reached." : " was not reached.");
        String heldBack =
                growthStep.equals(step) || explanation.heldBack().isEmpty() ? "" : " " + explanation.heldBack();
        String growth = sweeps.counted().doesNotGrow()
                ? "its work does not grow smoothly with n, so any forecast is a guess."
                : "its time grows like " + growthStep.time() + ", and at n = " + Felt.large((double) showcase.n())
                        + " it would take " + showcase.text().replace("; would need", " and need") + ".";
        return ("Accepted on step " + step.number() + " (" + step.name() + "): " + growth + heldBack + doubt + target)
                .strip();
    }

    private void noteLimits(Placement placement) {
        candidate
                .firstFailure(Long.MAX_VALUE)
                .ifPresent(run -> remarks.note("At n = " + Felt.count(run.n()) + ", beyond what step "
                        + placement.step() + " requires, it failed. "
                        + Objects.requireNonNull(run.fault()).words()));
        if (!candidate.rig.confines()) {
            boolean memory = !Curve.main(sweeps.measurements()).memory().isEmpty();
            remarks.note("Without the sandbox, " + (memory ? "CPU time" : "memory, CPU time")
                    + " and whether threads run at the same time could not be measured. The server may place it"
                    + " differently.");
        }
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? Double.valueOf(value.getAsDouble()) : null;
    }
}
