package dev.thrill.grading.decide;

import dev.thrill.grading.Report;
import dev.thrill.grading.Scaling;
import dev.thrill.grading.log.Calibration;
import dev.thrill.grading.log.Retiming;
import dev.thrill.problem.Growth;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.problem.Step;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Explanation;
import dev.thrill.scaling.Forecast;
import dev.thrill.scaling.Forecaster;
import dev.thrill.scaling.GrowthNames;
import dev.thrill.scaling.HumanUnits;
import dev.thrill.scaling.LineWork;
import dev.thrill.scaling.Measurement;
import dev.thrill.scaling.Placement;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.Profile;
import dev.thrill.scaling.Slopes;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Takes a program that has passed the cases through placing to its report. */
final class Assessment {
    private static final String UNKNOWN = "unknown";

    private final Runs runs;
    private final Problem problem;
    private final ReportWriter writer;
    private final Remarks remarks;
    private final Sweeps sweeps;
    private final Observer observer;
    private final Placer placer;
    private Optional<Paces> paces = Optional.empty();

    Assessment(Sweeps sweeps, ReportWriter writer) {
        this.sweeps = sweeps;
        this.writer = writer;
        runs = sweeps.runs;
        problem = runs.problem;
        remarks = writer.remarks();
        LargeChecks checks = new LargeChecks(sweeps, remarks);
        observer = new Observer(sweeps, checks);
        placer = new Placer(sweeps, observer, checks, remarks);
    }

    Report report() {
        Placement first = placer.place();
        long required = placer.requiredSize(first);
        Optional<Report> failed = failure(required);
        if (failed.isPresent()) {
            return failed.get();
        }
        Placement placement = placer.confirmed(
                first, runs.calibration(first.step()).reference(first.step()).orElseThrow());
        Report placed = placed(placement);
        // Confirming and describing it take runs too, and a wrong answer in one of those is as wrong as any other.
        return failure(required).orElse(placed);
    }

    /** Empty for a program that has no pace, or a settled one. */
    Optional<Retiming.Plan> nextTiming() {
        return report().scaling() == null ? Optional.empty() : paces.flatMap(Paces::nextTiming);
    }

    /** An input on which it is right in one run and wrong in another fails it at any size. */
    private Optional<Report> failure(long required) {
        return runs.firstFailure(required)
                .or(runs::inconsistency)
                .or(() -> sweeps.timed().top().isEmpty() ? sweeps.timed().stoppedBy() : Optional.empty())
                .map(run -> writer.failed(runs.smallestShortfall(run), "", sweeps.measurements()));
    }

    private Report placed(Placement placement) {
        Calibration calibration = runs.calibration(placement.step());
        Optional<Growth> growth = sweeps.growth(placement.step(), placer.believesCounts());
        Optional<Profile> profile =
                sweeps.profile(placer.believesCounts() ? sweeps.counted().deciding() : List.of());
        // With no growth of its own, the step's is the least that can be assumed of it.
        Growth assumed = growth.orElse(problem.step(placement.step()).growth());
        Forecaster forecaster =
                sweeps.forecaster(assumed, profile, sweeps.timed().largest());
        List<LineWork> lines = profile.map(
                        own -> own.lines(runs.log.subject().file(), new GrowthNames(problem, placement.step())))
                .orElse(List.of());
        Optional<Double> power = profile.map(own -> Math.round(100 * own.power()) / 100.0);
        Explanation explanation = new Explanation(problem, placement);
        List<Measurement> measurements = sweeps.measurements();
        Curve curve = Curve.main(measurements);
        List<Point> work = sweeps.counter.turns(sweeps.counted().deciding(), InputSpec.SIZE);
        Optional<String> nextStep = explanation.nextStep();
        paces = Optional.of(new Paces(sweeps, placement.step(), assumed, profile));
        Scaling scaling = new Scaling(
                growth.map(own -> own.text(InputSpec.SIZE)).orElse(UNKNOWN),
                explanation.evidence(),
                nextStep.orElse(null),
                nextStep.map(any -> problem.step(placement.step() + 1).hint())
                        .filter(hint -> !hint.isEmpty())
                        .orElse(null),
                curve.timeSlope().stream().boxed().findAny().orElse(null),
                work.isEmpty() ? null : Double.valueOf(Slopes.of(work)),
                curve.growth(),
                observer.threads.summary(remarks).orElse(null),
                paces.orElseThrow().pace(),
                calibration.references().stream()
                        .map(each -> new Scaling.Curve(
                                each.step(), problem.step(each.step()).name(), each.measurements()))
                        .toList(),
                power.orElse(null),
                lines,
                power.flatMap(own -> Explanation.leadingLine(lines, own)).orElse(null));
        noteLimits(placement);
        String message = (headline(placement, growth, profile.isPresent(), forecaster) + " " + explanation.heldBack())
                        .strip()
                + (placement.low() == placement.high()
                        ? ""
                        : " The evidence leaves steps " + placement.low() + " to " + placement.high() + " open.")
                + runs.firstFailure(Long.MAX_VALUE)
                        .map(run ->
                                " It failed at n = " + HumanUnits.count(run.n()) + ", which its step does not require.")
                        .orElse("");
        return writer.placed(placement, message, measurements, forecaster.upTo(problem.showcase()), scaling);
    }

    private String headline(Placement placement, Optional<Growth> growth, boolean counted, Forecaster forecaster) {
        Step step = problem.step(placement.step());
        Forecast showcase = forecaster.at(problem.showcase());
        String unknown = sweeps.counted().doesNotGrow()
                ? "its work does not grow smoothly with n"
                : "how it grows could not be measured";
        return "Accepted, and as fast as step " + step.number() + " (" + step.name() + "): "
                + growth.map(own -> "its " + (counted ? "work " : "time ") + Explanation.like(own.text(InputSpec.SIZE))
                                + ", and at n = " + HumanUnits.large((double) showcase.n()) + " it would take "
                                + showcase.text().replace("; would need", " and need") + ".")
                        .orElse(unknown + ", so any forecast is a guess.");
    }

    private void noteLimits(Placement placement) {
        runs.firstFailure(Long.MAX_VALUE)
                .ifPresent(run -> remarks.note("At n = " + HumanUnits.count(run.n()) + ", beyond what step "
                        + placement.step() + " requires, it failed. "
                        + Objects.requireNonNull(run.fault()).words()));
        if (!runs.worker.confines()) {
            boolean memory = !Curve.main(sweeps.measurements()).memory().isEmpty();
            remarks.note("Without the sandbox, " + (memory ? "CPU time" : "memory, CPU time")
                    + " and whether threads run at the same time could not be measured. The server may place it"
                    + " differently.");
        }
    }
}
