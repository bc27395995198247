package dev.thrill.operation.bench;

import dev.thrill.grading.Report;
import dev.thrill.grading.Workbench;
import dev.thrill.language.Upload;
import dev.thrill.language.intake.SourceIntake;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemSets;
import dev.thrill.sandbox.Cores;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Forecast;
import dev.thrill.scaling.Point;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Holds forecasts against real runs at ten times the largest size timed. */
final class ForecastTrials {
    private static final double LONGEST_SECONDS = 75;
    private static final long MEMORY_BYTES = 8192 * Limits.MIB;

    private final List<Double> errors = new ArrayList<>();
    private int withinInterval;
    private int leftOut;

    /** Says how it went, for the end of a line. */
    String run(Path file, Report report) throws Exception {
        List<Point> timed = Curve.main(report.measurements()).seconds();
        if (report.forecasts().isEmpty()) {
            return "";
        }
        long n = 10 * Math.round(timed.get(timed.size() - 1).x());
        Forecast forecast = report.forecasts().stream()
                .filter(each -> each.n() == n)
                .findAny()
                .orElseThrow();
        if (forecast.seconds() > LONGEST_SECONDS || forecast.bytes() > MEMORY_BYTES / 2.0) {
            leftOut++;
            return " forecast too large to try";
        }
        Problem problem = ProblemSets.named(report.problem());
        try (Cores cores = Cores.pair();
                Workbench bench = new Workbench(cores.pin(Sandbox.confined()))) {
            Outcome real = bench.run(
                    bench.compile(
                            SourceIntake.read(new Upload(file.getFileName().toString(), Files.readAllBytes(file)))),
                    bench.generate(problem, problem.ordinaryInput(n), 1),
                    Limits.of(10 * LONGEST_SECONDS, MEMORY_BYTES));
            if (!real.succeeded()) {
                leftOut++;
                return " cannot run at " + n + ": " + real.ending();
            }
            errors.add(Math.abs(forecast.seconds() / real.wallSeconds() - 1));
            withinInterval += forecast.low() <= real.wallSeconds() && real.wallSeconds() <= forecast.high() ? 1 : 0;
            return String.format(
                    " forecast %.2f s (%.2f to %.2f), real %.2f s",
                    forecast.seconds(), forecast.low(), forecast.high(), real.wallSeconds());
        }
    }

    void summarise() {
        if (!errors.isEmpty()) {
            errors.sort(null);
            System.out.printf(
                    "forecasts: %.0f%% off at the median; the interval held %d of %d; %d could not be tried%n",
                    100 * errors.get(errors.size() / 2), withinInterval, errors.size(), leftOut);
        }
    }
}
