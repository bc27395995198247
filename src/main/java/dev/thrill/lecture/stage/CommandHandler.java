package dev.thrill.lecture.stage;

import dev.thrill.lecture.timing.TypedAmounts;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import dev.thrill.problem.InputSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Carries out the lecturer's commands, or says why one cannot be carried out now. */
final class CommandHandler {
    private static final int MOST_LANES = 4;
    private static final int MOST_HEATS = 300;
    private static final double LONGEST_TALK_SECONDS = 2 * 3_600;

    /** 1, 2, 5, 10, 20 and so on. */
    private static final List<Long> NOTCHES = LongStream.iterate(
                    1, power -> power <= StageRuns.LARGEST_SIZE, power -> power * 10)
            .flatMap(power -> LongStream.of(power, 2 * power, 5 * power))
            .filter(size -> size <= StageRuns.LARGEST_SIZE)
            .boxed()
            .toList();

    private final StageState script;
    private final StagePrograms cast;
    private final StageRuns runs;
    private final @Nullable IntFunction<List<Integer>> guessesInRound;

    /** {@code guessesInRound} is null where no phone can reach the stage. */
    CommandHandler(
            StageState script,
            StagePrograms cast,
            StageRuns runs,
            @Nullable IntFunction<List<Integer>> guessesInRound) {
        this.script = script;
        this.cast = cast;
        this.runs = runs;
        this.guessesInRound = guessesInRound;
    }

    synchronized void obey(Command command) {
        script.notice("");
        switch (Text.required("The action", command.action())) {
            case "run" -> go(false);
            case "forecast" -> go(true);
            case "stop" -> stop();
            case "select" -> select(Text.required("The list of programs", command.programs()));
            case "size" -> size(Text.required("The size", command.sizes()));
            case "raise" ->
                recue(cue -> cue.withInput(
                        NOTCHES.stream()
                                .filter(size -> size > cue.n())
                                .findFirst()
                                .orElse(cue.n()),
                        cue.parameters()));
            case "lower" ->
                recue(cue -> cue.withInput(
                        NOTCHES.stream().filter(size -> size < cue.n()).reduce(1L, Math::max), cue.parameters()));
            case "aim" -> aim(Text.required("The length of talk", command.length()));
            case "hide" ->
                script.change(performance -> performance.with(
                        performance.cue().withHiding(!performance.cue().hiding())));
            case "ask" -> ask();
            default -> throw Refusal.badRequest("The stage has no such action.");
        }
    }

    /** While guesses are being taken it only closes them, so that their spread is always seen before the reveal. */
    private void go(boolean forecastOnly) {
        requireIdle();
        Poll poll = script.performance().poll();
        if (poll.state() == Poll.State.OPEN) {
            setPoll(Poll.State.SHOWN);
            return;
        }
        if (script.performance().heats().size() >= MOST_HEATS) {
            throw Refusal.conflict("A performance holds at most " + MOST_HEATS + " runs. Begin another.");
        }
        List<Integer> guesses = List.of();
        if (poll.state() == Poll.State.SHOWN && guessesInRound != null) {
            guesses = guessesInRound.apply(poll.round());
        } else {
            setPoll(Poll.State.NONE);
        }
        if (forecastOnly) {
            runs.forecast(guesses);
        } else {
            runs.run(guesses);
        }
    }

    private void stop() {
        if (runs.busy()) {
            runs.stop();
        } else {
            setPoll(Poll.State.NONE);
        }
    }

    /** A new program meets the input that was last run, which is what makes a reveal. */
    private void select(List<@Nullable String> ids) {
        List<String> distinct = ids.stream()
                .map(id -> Text.required("A program", id))
                .distinct()
                .toList();
        if (distinct.isEmpty() || distinct.size() > MOST_LANES) {
            throw Refusal.badRequest("Choose from 1 to " + MOST_LANES + " programs.");
        }
        List<Entrant> entrants =
                distinct.stream().map(cast::require).map(Entrant::of).toList();
        Optional<Heat> last =
                script.performance().heats().stream().filter(Heat::wasRun).reduce((earlier, later) -> later);
        recue(cue -> (cue.chosen() || last.isEmpty()
                        ? cue
                        : cue.suggesting(last.get().n()))
                .withEntrants(entrants));
    }

    private void size(Map<String, @Nullable String> typed) {
        recue(cue -> {
            long n = cue.n();
            Map<String, Long> parameters = new LinkedHashMap<>(cue.parameters());
            for (Map.Entry<String, @Nullable String> size : typed.entrySet()) {
                String name = size.getKey();
                String text = Text.required("A size", size.getValue());
                if (name.equals(InputSpec.SIZE)) {
                    n = TypedAmounts.parse(name, text, 1, StageRuns.LARGEST_SIZE);
                } else if (parameters.containsKey(name)) {
                    parameters.put(name, TypedAmounts.parse(name, text, 1, Integer.MAX_VALUE));
                } else {
                    throw Refusal.badRequest("This problem has no size called \"" + Text.tidy(name, 40) + "\".");
                }
            }
            return cue.withInput(n, parameters);
        });
    }

    private void aim(String length) {
        double seconds = TypedAmounts.seconds("The length of talk", length, 1, LONGEST_TALK_SECONDS);
        recue(UnaryOperator.identity());
        runs.aim(seconds);
    }

    private void ask() {
        if (guessesInRound == null) {
            throw Refusal.conflict("Phones cannot reach this laptop. Guessing needs the stage of a Thrill server.");
        }
        requireIdle();
        Performance now = script.performance();
        if (now.poll().pending()) {
            setPoll(now.poll().state() == Poll.State.OPEN ? Poll.State.SHOWN : Poll.State.OPEN);
            return;
        }
        NextRun cue = now.cue();
        Entrant first = cue.entrants().get(0);
        String who =
                cue.entrants().size() > 1 ? "the winner" : now.hasNamed(first) ? first.label() : "the mystery program";
        String question =
                "How long will " + who + " take for " + new InputSpec("", cue.n(), cue.parameters()).sizes() + "?";
        script.change(performance -> performance.with(performance.poll().next(question)));
    }

    private void recue(UnaryOperator<NextRun> change) {
        requireIdle();
        if (script.performance().poll().pending()) {
            throw Refusal.conflict("The class has been asked about this run. Esc drops the question.");
        }
        script.change(performance -> performance
                .with(change.apply(performance.cue()))
                .with(performance.poll().in(Poll.State.NONE)));
    }

    private void setPoll(Poll.State state) {
        script.change(performance -> performance.with(performance.poll().in(state)));
    }

    private void requireIdle() {
        if (runs.busy()) {
            throw Refusal.conflict("Something is running. Esc stops it.");
        }
    }
}
