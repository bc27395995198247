package dev.thrill.grading.measure;

import dev.thrill.grading.Workbench;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.sandbox.Cores;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.scaling.SeededSizes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** What one grading holds while it lasts: cores of its own, a workbench on them, and its inputs. */
public final class Session implements AutoCloseable {
    public final Problem problem;
    public final long seed;
    final Sandbox sandbox;
    private final SeededSizes sizes;
    public final Workbench bench;
    final Parallel parallel;

    private final Cores cores;
    private final Questions questions;
    private Future<?> drawingAhead = CompletableFuture.completedFuture(null);

    /** Waits for cores. */
    public Session(Problem problem, Sandbox sandbox, long seed) {
        this.problem = problem;
        sizes = new SeededSizes(problem, seed);
        cores = Cores.pair();
        this.seed = seed;
        this.sandbox = cores.pin(sandbox);
        try {
            bench = new Workbench(this.sandbox);
        } catch (RuntimeException e) {
            cores.close();
            throw e;
        }
        parallel = new Parallel(cores.count());
        questions = new Questions(problem, bench, seed);
    }

    /** Begins to draw the random cases, while the caller compiles. */
    public void drawCases() {
        drawAhead(problem.randomCases());
    }

    /** Begins to draw the smaller inputs of the sweep and the probes. */
    public void drawMeasuringInputs() {
        List<InputSpec> specs = new ArrayList<>(List.of(sizes.baseline()));
        problem.probes().values().forEach(probe -> specs.addAll(sizes.points(probe)));
        IntStream.rangeClosed(0, sizes.rungAtMost(problem.sweep().countTo()))
                .forEach(rung -> specs.add(sizes.rung(rung)));
        specs.sort(Comparator.comparingLong(InputSpec::n));
        drawAhead(specs);
    }

    private void drawAhead(List<InputSpec> specs) {
        drawingAhead = parallel.start(() -> {
            questions.drawAhead(specs);
            return specs;
        });
    }

    Question question(InputSpec spec) {
        Parallel.await(drawingAhead);
        return questions.drawn(spec);
    }

    public int cores() {
        return cores.count();
    }

    public boolean confines() {
        return sandbox.confines();
    }

    @Override
    public void close() {
        try (cores;
                bench) {
            parallel.close();
        }
    }
}
