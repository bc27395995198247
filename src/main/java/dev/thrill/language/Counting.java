package dev.thrill.language;

import dev.thrill.language.tools.Translations;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Sandbox;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The counted runs of one program in one grading. The first to succeed may leave {@link Translations} for the rest. The
 * program could have written those itself, so no plain run and no other grading ever sees them.
 */
public final class Counting {
    /** Several times what a run within the counting budget takes. */
    private static final double SHORT_SECONDS = 1;

    private final Program program;
    private final Places places;
    private final Sandbox sandbox;
    private final Function<byte[], Path> store;
    private @Nullable Path translations;
    private volatile boolean runsLong;

    /** @param store writes a file that lasts as long as the grading */
    public Counting(Program program, Sandbox sandbox, Function<byte[], Path> store) {
        this.program = program;
        this.sandbox = sandbox;
        this.store = store;
        places = Places.of(program);
    }

    /** Empty where work cannot be counted. Whatever goes wrong in a try as a short run, a run in full decides. */
    public Optional<Outcome> run(Path input, Limits limits, boolean handicapped) {
        Language language = program.language();
        Function<Job, Outcome> run = job -> sandbox.run(offered(job).input(input));
        Optional<Outcome> tried = runsLong
                ? Optional.empty()
                : language.countShortRun(
                                program.folder(), Limits.of(SHORT_SECONDS, limits.memoryBytes()), handicapped, sandbox)
                        .map(run);
        if (tried.filter(Outcome::succeeded).isPresent()) {
            return tried;
        }
        runsLong = true;
        return language.count(program.folder(), limits, handicapped, sandbox).map(run);
    }

    /** What a run that answered rightly executed; empty unless it left a well-formed count. */
    public Optional<Work> work(Outcome outcome) {
        keep(outcome.kept().get(Translations.FILE));
        return Work.of(outcome, places);
    }

    private synchronized Job offered(Job job) {
        return translations == null ? job : Translations.offer(job, translations);
    }

    private synchronized void keep(byte @Nullable [] left) {
        if (translations == null && left != null) {
            translations = store.apply(left);
        }
    }
}
