package dev.thrill.operation.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thrill.grading.Report;
import dev.thrill.grading.Workbench;
import dev.thrill.grading.measure.Answers;
import dev.thrill.language.Program;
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
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Holds forecasts against real runs at ten times the largest size timed. */
final class ForecastTrials {
    private static final double LONGEST_SECONDS = 75;
    private static final Limits LIMITS = Limits.of(10 * LONGEST_SECONDS, 8192 * Limits.MIB);
    private static final double QUADRATIC = 1.7;

    private final Map<String, List<Trial>> byKind = new TreeMap<>();
    private int leftOut;

    /** @param hostError how far the largest timed run is from a second on its size */
    private record Trial(Forecast forecast, double real, double hostError) {
        double error() {
            return Math.abs(forecast.seconds() / real - 1);
        }

        boolean held() {
            return forecast.low() <= real && real <= forecast.high();
        }
    }

    /** Says how it went, for the end of a line. */
    String run(Path file, Report report) throws Exception {
        List<Point> timed = Curve.main(report.measurements()).seconds();
        if (report.forecasts().isEmpty()) {
            return "";
        }
        Point largest = timed.get(timed.size() - 1);
        long n = 10 * Math.round(largest.x());
        Forecast forecast = report.forecasts().stream()
                .filter(each -> each.n() == n)
                .findAny()
                .orElseThrow();
        if (forecast.seconds() > LONGEST_SECONDS || forecast.bytes() > LIMITS.memoryBytes() / 2.0) {
            leftOut++;
            return " forecast too large to try";
        }
        Problem problem = ProblemSets.named(report.problem());
        try (Cores cores = Cores.pair();
                Workbench bench = new Workbench(cores.pin(Sandbox.confined()))) {
            Program program = bench.compile(
                    SourceIntake.read(new Upload(file.getFileName().toString(), Files.readAllBytes(file))));
            Path input = bench.generate(problem, problem.ordinaryInput(n), 1);
            Outcome real = bench.run(program, input, LIMITS);
            // One that overflows, or fills a fixed array and stops, has not done the work that was forecast.
            if (!real.succeeded() || !isRight(real, problem, bench, input)) {
                leftOut++;
                return " gives no right answer at " + n + ": " + real.ending();
            }
            double again = seconds(program, problem, n / 10, bench)
                    - seconds(program, problem, problem.sweep().baseline(), bench);
            Trial trial = new Trial(forecast, real.wallSeconds(), Math.abs(largest.y() / again - 1));
            kinds(report, forecast)
                    .forEach(kind -> byKind.computeIfAbsent(kind, any -> new ArrayList<>())
                            .add(trial));
            return String.format(
                    " forecast %.2f s (%.2f to %.2f), real %.2f s",
                    forecast.seconds(), forecast.low(), forecast.high(), real.wallSeconds());
        }
    }

    private static double seconds(Program program, Problem problem, long n, Workbench bench) {
        return bench.run(program, bench.generate(problem, problem.ordinaryInput(n), 1), LIMITS)
                .wallSeconds();
    }

    private static boolean isRight(Outcome real, Problem problem, Workbench bench, Path input) {
        if (problem.comparison().checker() != null) {
            return true;
        }
        Outcome answered = bench.run(bench.trusted(problem.answers()), input, LIMITS);
        Workbench.demandSuccess(answered, "The program that supplies answers");
        return Answers.difference(
                        new String(answered.output(), UTF_8),
                        new String(real.output(), UTF_8),
                        problem.comparison().tolerance())
                .isEmpty();
    }

    private static List<String> kinds(Report report, Forecast forecast) {
        List<Point> memory = Curve.main(report.measurements()).memory();
        String kind = Objects.requireNonNullElse(report.scaling().power(), 0.0) >= QUADRATIC
                ? "about n² or slower"
                : forecast.bytes() > memory.get(memory.size() - 1).y()
                        ? "faster, memory grows"
                        : "faster, memory level";
        return List.of("all", "in " + report.language(), kind);
    }

    private static double medianPercent(List<Trial> trials, ToDoubleFunction<Trial> error) {
        double[] errors = trials.stream().mapToDouble(error).sorted().toArray();
        return 50 * (errors[(errors.length - 1) / 2] + errors[errors.length / 2]);
    }

    void summarise() {
        byKind.forEach((kind, trials) -> {
            System.out.printf(
                    "forecasts, %s: %.1f%% off at the median; the interval held %d of %d; the timed run itself was %.1f%% off a second one%n",
                    kind,
                    medianPercent(trials, Trial::error),
                    trials.stream().filter(Trial::held).count(),
                    trials.size(),
                    medianPercent(trials, Trial::hostError));
        });
        if (leftOut > 0) {
            System.out.printf("%d forecasts could not be tried%n", leftOut);
        }
    }
}
