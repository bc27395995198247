package dev.thrill.lecture.timing;

import dev.thrill.problem.InputSpec;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.scaling.HumanUnits;
import dev.thrill.scaling.Predictor;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Runs one reference on this machine, unconfined: a rehearsal for the estimate, then the run itself. */
public final class SingleRun implements AutoCloseable {
    /** The paper's longest run took four days. */
    private static final double LIMIT_SECONDS = 20 * 86_400;

    private static final double REHEARSAL_SECONDS = 0.4;
    private static final double REHEARSAL_LIMIT_SECONDS = 10;

    /** The rehearsal stays this many times below n, so that it is a small part of the wait. */
    private static final int REHEARSAL_SHARE = 8;

    private final PrintWriter log;
    private final ProgramTimer bench;
    private RunRequest request;
    private @Nullable TextFile text;
    private @Nullable CountedProgram counted;

    public SingleRun(RunRequest request, PrintWriter log) {
        this.request = request;
        this.log = log;
        bench = new ProgramTimer(Sandbox.unconfined(), request.problem());
    }

    /** Does all that can be refused, and returns the request as it will be run: a short file lowers n. */
    public RunRequest prepare() {
        if (request.text() != null) {
            openText(request.text());
        }
        if (request.count()) {
            counted = new CountedProgram(bench, request.contender(), request.lecture());
        }
        bench.prepare(request.contender());
        request.properties().keySet().stream()
                .filter(property -> !reads(property))
                .forEach(property -> note(request.contender().label() + " does not use --" + property + "."));
        return request;
    }

    public Timing run(boolean terminal) {
        OptionalDouble estimate = estimate();
        Path input = input(request.input());
        ProgressLine progress = new ProgressLine(log, estimate, terminal);
        try (progress) {
            Timing timing = time(input, LIMIT_SECONDS);
            if (!timing.answered()) {
                throw new RunException(request.contender().label() + " cannot do "
                        + request.input().sizes() + ": it " + timing.fault() + ".");
            }
            return timing;
        }
    }

    @Override
    public void close() {
        if (text != null) {
            text.close();
        }
        if (counted != null) {
            counted.close();
        }
        bench.close();
    }

    private void openText(Path file) {
        String header = request.lecture().textHeader();
        if (header == null) {
            throw new RunException(request.problem().name() + " does not take a text, so --text cannot be used.");
        }
        text = new TextFile(file, request.input().n(), header);
        if (text.length() < request.input().n()) {
            note(file + " has only " + HumanUnits.count(text.length()) + " bytes, so that is n.");
            request = request.withN(text.length());
        }
    }

    private OptionalDouble estimate() {
        long n = request.input().n();
        Predictor predictor =
                new Predictor(request.problem().step(request.contender().step()).growth());
        new PilotRuns(request.problem().sweep().from(), n / REHEARSAL_SHARE, REHEARSAL_SECONDS)
                .perform(
                        predictor,
                        size -> time(input(request.input().withN(size)), REHEARSAL_LIMIT_SECONDS),
                        () -> predictor.cautiousSeconds(n) < ProgressLine.LONG_RUN_SECONDS);
        return predictor.seconds(n);
    }

    private Path input(InputSpec spec) {
        return text == null ? bench.input(spec) : text.input(spec);
    }

    private Timing time(Path input, double limitSeconds) {
        return counted == null
                ? bench.time(request.contender(), input, limitSeconds, request.properties())
                : counted.time(input, limitSeconds, request.properties());
    }

    private boolean reads(String property) {
        try {
            return request.contender().code() instanceof Contender.Shipped shipped
                    && new String(Files.readAllBytes(shipped.file()), StandardCharsets.UTF_8)
                            .contains('"' + property + '"');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void note(String line) {
        log.println(line);
        log.flush();
    }
}
