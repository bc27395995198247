package dev.thrill.grading.decide;

import dev.thrill.grading.log.Run;
import dev.thrill.problem.InputSpec;
import dev.thrill.scaling.Measurement;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Reads a program's times with its start-up taken out.
 *
 * @param startUps its runs on tiny inputs
 * @param gauge each time is scaled to a core that gives this reading; 0 leaves them as measured
 */
record Stopwatch(List<Run> startUps, boolean knowsCpuTime, long gauge) {
    /** Times are told to this precision. */
    private static final double LEAST_SECONDS = 1e-4;

    /** For a core as fast as this run's was. A start-up that cannot be scaled is used only if none can. */
    Stopwatch levelWith(Run standard) {
        long reading = standard.usage().gauge();
        List<Run> gauged =
                startUps.stream().filter(run -> run.usage().gauge() > 0).toList();
        return new Stopwatch(reading == 0 || gauged.isEmpty() ? startUps : gauged, knowsCpuTime, reading);
    }

    double startUp() {
        return startUps(Run::seconds).getMin();
    }

    double startUpSpread() {
        return startUps(Run::seconds).getMax() - startUp();
    }

    double net(Run run) {
        return Math.max(LEAST_SECONDS, run.seconds() / run.slowdown(gauge) - startUp());
    }

    /** A start-up that waited for a core is not taken from the wall time of a run that did not. */
    Measurement measurement(String series, InputSpec spec, Optional<Run> plain, Optional<Long> work) {
        double startCpu = startUps(run -> run.usage().cpuSeconds()).getMin();
        return new Measurement(
                series,
                spec.n(),
                spec.parameters(),
                plain.filter(run -> knowsCpuTime)
                        .map(run -> rounded(run.usage().cpuSeconds() / run.slowdown(gauge) - startCpu))
                        .orElse(null),
                plain.map(run -> rounded(run.usage().wallSeconds() / run.slowdown(gauge) - startUp()))
                        .orElse(null),
                plain.map(run -> run.usage().peakBytes())
                        .filter(bytes -> bytes > 0)
                        .orElse(null),
                work.orElse(null));
    }

    private DoubleSummaryStatistics startUps(ToDoubleFunction<Run> seconds) {
        return startUps.stream()
                .mapToDouble(run -> seconds.applyAsDouble(run) / run.slowdown(gauge))
                .summaryStatistics();
    }

    private static double rounded(double seconds) {
        return Math.max(1, Math.round(seconds / LEAST_SECONDS)) / (1 / LEAST_SECONDS);
    }
}
