package dev.thrill.grading;

import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.sandbox.Cores;
import dev.thrill.sandbox.Sandbox;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** What one grading holds while it lasts: cores of its own, a workbench on them, and its inputs. */
final class Rig implements AutoCloseable {
    final Problem problem;
    final Sizes sizes;
    final Workbench bench;
    final Parallel parallel;

    private final Cores cores;
    private final Questions questions;
    private Future<?> drawingAhead = CompletableFuture.completedFuture(null);

    /** Waits for cores. */
    Rig(Problem problem, Sandbox sandbox, long seed) {
        this.problem = problem;
        sizes = new Sizes(problem, seed);
        cores = Cores.pair();
        try {
            bench = new Workbench(cores.pin(sandbox));
        } catch (RuntimeException e) {
            cores.close();
            throw e;
        }
        parallel = new Parallel(cores.count());
        questions = new Questions(problem, bench, seed);
    }

    /** Begins to draw the random cases, while the caller compiles. */
    void drawCases() {
        drawAhead(problem.randomCases());
    }

    /** Begins to draw the smaller inputs of the sweep and the probes. */
    void drawMeasuringInputs() {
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

    int cores() {
        return cores.count();
    }

    boolean confines() {
        return bench.sandbox().confines();
    }

    @Override
    public void close() {
        try (cores;
                bench) {
            parallel.close();
        }
    }
}
