package dev.thrill.lecture.reproduce;

import dev.thrill.lecture.timing.Contender;
import dev.thrill.lecture.timing.CountedProgram;
import dev.thrill.lecture.timing.Lecture;
import dev.thrill.lecture.timing.LectureFile;
import dev.thrill.lecture.timing.ProgramTimer;
import dev.thrill.lecture.timing.Timing;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.scaling.Predictor;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** Makes every run of one problem's experiments, remembers them, and holds all their answers to each other. */
final class ExperimentRuns implements AutoCloseable {
    private static final double SHORTEST_LIMIT_SECONDS = 0.5;

    private final Problem problem;
    private final Lecture lecture;
    private final ProgramTimer bench;
    private final Consumer<String> progress;
    private final Map<Integer, CountedProgram> counters = new HashMap<>();
    private final Map<Integer, Series> times = new HashMap<>();
    private final Map<Integer, Series> counts = new HashMap<>();
    private final Map<Long, String> answers = new HashMap<>();
    private final Set<String> disagreements = new LinkedHashSet<>();

    /** One step's runs by size, finished or not, and what the finished ones predict. */
    record Series(NavigableMap<Long, Timing> runs, Predictor predictor) {
        boolean hasFailed() {
            return runs.values().stream().anyMatch(run -> !run.answered());
        }

        void add(long n, Timing timing) {
            runs.put(n, timing);
            if (timing.answered()) {
                predictor.add(n, timing.seconds());
            }
        }
    }

    ExperimentRuns(Problem problem, Consumer<String> progress) {
        this.problem = problem;
        this.progress = progress;
        lecture = LectureFile.of(problem);
        bench = new ProgramTimer(Sandbox.unconfined(), problem);
    }

    Problem problem() {
        return problem;
    }

    Lecture lecture() {
        return lecture;
    }

    List<String> disagreements() {
        return List.copyOf(disagreements);
    }

    Series times(int step) {
        return times.computeIfAbsent(step, this::newSeries);
    }

    Series counts(int step) {
        return counts.computeIfAbsent(step, this::newSeries);
    }

    /** A run with the reference's own settings, which joins its series. A short one may be noise, and is made twice. */
    void time(int step, long n, Budget budget) {
        Timing timing = time(step, n, Map.of(), budget);
        if (timing.answered()
                && Predictor.MEASURABLE_SECONDS <= timing.seconds()
                && timing.seconds() < Predictor.STEADY_SECONDS) {
            timing = quicker(timing, time(step, n, Map.of(), budget));
        }
        times(step).add(n, timing);
    }

    Timing time(int step, long n, Map<String, String> properties, Budget budget) {
        Contender contender = Contender.of(problem.step(step));
        bench.prepare(contender);
        return run(step, n, input -> bench.time(contender, input, limit(budget), properties));
    }

    void count(int step, long n, Budget budget) {
        CountedProgram program = counters.computeIfAbsent(
                step, number -> new CountedProgram(bench, Contender.of(problem.step(number)), lecture));
        counts(step).add(n, run(step, n, input -> program.time(input, limit(budget), Map.of())));
    }

    @Override
    public void close() {
        counters.values().forEach(CountedProgram::close);
        bench.close();
    }

    private Timing run(int step, long n, Function<Path, Timing> program) {
        InputSpec input = problem.ordinaryInput(n);
        Timing timing = program.apply(bench.input(input));
        String answer = timing.answer();
        if (answer != null && !answers.computeIfAbsent(n, size -> answer).equals(answer)) {
            disagreements.add("At " + input.sizes() + " step " + step + " answered " + answer
                    + ", and an earlier run answered " + answers.get(n) + ".");
        }
        if (timing.seconds() >= 1) {
            progress.accept("  step " + step + ", " + input.sizes() + ": "
                    + Cell.of(timing).text());
        }
        return timing;
    }

    static Timing quicker(Timing one, Timing other) {
        return !one.answered() || (other.answered() && other.seconds() < one.seconds()) ? other : one;
    }

    private static double limit(Budget budget) {
        return Math.max(SHORTEST_LIMIT_SECONDS, budget.secondsLeft());
    }

    private Series newSeries(int step) {
        return new Series(new TreeMap<>(), new Predictor(problem.step(step).growth()));
    }
}
