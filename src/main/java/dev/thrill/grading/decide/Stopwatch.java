package dev.thrill.grading.decide;

import dev.thrill.grading.log.Run;
import dev.thrill.grading.log.RunLog;
import dev.thrill.problem.InputSpec;
import dev.thrill.scaling.Gauge;
import dev.thrill.scaling.Measurement;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Reads a program's times with its start-up taken out.
 *
 * @param startUps its runs on tiny inputs
 * @param divisions how many it makes at each n
 * @param gauge each time is scaled to a core that gives this reading; an unknown one leaves them as measured
 */
record Stopwatch(List<Run> startUps, RunLog.Worker worker, DoubleUnaryOperator divisions, Gauge gauge) {
    /** Times are told to this precision. */
    private static final double LEAST_SECONDS = 1e-4;
    /** Divisions that would take up to this part of a run are made while other work goes on. */
    private static final double HIDDEN_DIVIDING = 0.4;
    /** From this part on, they alone set its time. */
    private static final double ALL_DIVIDING = 0.9;

    /** For a core as fast as this run's was. A start-up that cannot be scaled is used only if none can. */
    Stopwatch levelWith(Run standard) {
        Gauge reading = standard.usage().gauge();
        List<Run> gauged =
                startUps.stream().filter(run -> run.usage().gauge().known()).toList();
        return new Stopwatch(reading.known() && !gauged.isEmpty() ? gauged : startUps, worker, divisions, reading);
    }

    double startUp() {
        return startUps(Run::seconds).getMin();
    }

    double startUpSpread() {
        return startUps(Run::seconds).getMax() - startUp();
    }

    double net(Run run) {
        return Math.max(LEAST_SECONDS, run.seconds() / slowdown(run) - startUp());
    }

    /** A start-up that waited for a core is not taken from the wall time of a run that did not. */
    Measurement measurement(String series, InputSpec spec, Optional<Run> plain, Optional<Long> work) {
        double startCpu = startUps(run -> run.usage().cpuSeconds()).getMin();
        return new Measurement(
                series,
                spec.n(),
                spec.parameters(),
                plain.filter(run -> worker.confines())
                        .map(run -> rounded(run.usage().cpuSeconds() / slowdown(run) - startCpu))
                        .orElse(null),
                plain.map(run -> rounded(run.usage().wallSeconds() / slowdown(run) - startUp()))
                        .orElse(null),
                plain.map(run -> run.usage().peakBytes())
                        .filter(bytes -> bytes > 0)
                        .orElse(null),
                work.orElse(null));
    }

    /** A neighbour does not hold up a run that mostly waits for its divisions. */
    double sensitivity(Run run) {
        double dividing = run.usage().gauge().secondsToDivide(divisions.applyAsDouble((double) run.n()));
        double unbound = (ALL_DIVIDING - dividing / run.usage().cpuSeconds()) / (ALL_DIVIDING - HIDDEN_DIVIDING);
        return worker.scale().sensitivity() * Math.max(0, Math.min(1, unbound));
    }

    private double slowdown(Run run) {
        return run.usage().gauge().slowdownFrom(gauge, sensitivity(run));
    }

    private DoubleSummaryStatistics startUps(ToDoubleFunction<Run> seconds) {
        return startUps.stream()
                .mapToDouble(run -> seconds.applyAsDouble(run) / slowdown(run))
                .summaryStatistics();
    }

    private static double rounded(double seconds) {
        return Math.max(1, Math.round(seconds / LEAST_SECONDS)) / (1 / LEAST_SECONDS);
    }
}
