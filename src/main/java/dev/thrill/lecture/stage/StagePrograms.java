package dev.thrill.lecture.stage;

import dev.thrill.lecture.timing.Contender;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Predictor;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The programs that one stage knows, and what their runs so far predict. */
final class StagePrograms {
    private record Curve(String id, Map<String, Long> parameters) {}

    private final Problem problem;
    private final Venue venue;
    private final Map<String, Contender> contenders = new LinkedHashMap<>();
    private final Map<Curve, Predictor> predictors = new HashMap<>();

    StagePrograms(Problem problem, Venue venue, Performance soFar) {
        this.problem = problem;
        this.venue = venue;
        Contender.allOf(problem).forEach(contender -> contenders.put(contender.id(), contender));
        Stream.concat(
                        soFar.cue().entrants().stream(),
                        soFar.heats().stream()
                                .flatMap(heat -> heat.lanes().stream())
                                .map(HeatEntry::entrant))
                .distinct()
                .forEach(entrant -> admit(entrant.id()));
        soFar.heats().forEach(this::learn);
    }

    synchronized List<Venue.Offer> offers() {
        return contenders.values().stream()
                .map(contender -> new Venue.Offer(Entrant.of(contender), contender.name()))
                .toList();
    }

    synchronized Contender require(String id) {
        admit(id);
        return Optional.ofNullable(contenders.get(id))
                .orElseThrow(() -> Refusal.notFound(
                        Entrant.submissionNumber(id) >= 0
                                ? "This course has no accepted submission " + Entrant.submissionNumber(id)
                                        + " for this problem."
                                : "This problem has no step \"" + Text.tidy(id, 40) + "\"."));
    }

    synchronized @Nullable Double predicted(Entrant entrant, NextRun cue) {
        OptionalDouble seconds = predictor(entrant, cue.parameters()).seconds(cue.n());
        return seconds.isPresent() ? seconds.getAsDouble() : null;
    }

    List<HeatEntry> lanes(NextRun cue, HeatEntry.Status status) {
        return cue.entrants().stream()
                .map(entrant -> HeatEntry.unstarted(entrant, status, predicted(entrant, cue)))
                .toList();
    }

    synchronized void learn(Heat heat) {
        for (HeatEntry lane : heat.lanes()) {
            if (lane.status() == HeatEntry.Status.DONE && lane.seconds() != null) {
                predictor(lane.entrant(), heat.parameters()).add(heat.n(), lane.seconds());
            }
        }
    }

    /** Lends a copy, so that pages can go on asking for predictions while a rehearsal adds to it. */
    Predictor improve(Entrant entrant, Map<String, Long> parameters, Consumer<Predictor> rehearsal) {
        Predictor copy;
        synchronized (this) {
            copy = predictor(entrant, parameters).copy();
        }
        rehearsal.accept(copy);
        synchronized (this) {
            predictors.put(new Curve(entrant.id(), parameters), copy.copy());
        }
        return copy;
    }

    /** The last program on stage before the cue's, on the cue's input: as it ran there, or else as it is predicted to. */
    @Nullable
    HeatEntry rival(Performance performance) {
        NextRun cue = performance.cue();
        List<Heat> heats = performance.heats();
        Entrant other = heats.stream()
                .filter(heat -> heat.parameters().equals(cue.parameters()))
                .flatMap(heat -> heat.lanes().stream())
                .map(HeatEntry::entrant)
                .filter(entrant -> !cue.entrants().contains(entrant))
                .reduce((earlier, later) -> later)
                .orElse(null);
        if (other == null || cue.entrants().size() > 1) {
            return null;
        }
        return heats.stream()
                .filter(heat -> heat.onInputOf(cue))
                .flatMap(heat -> heat.lanes().stream())
                .filter(lane -> lane.entrant().equals(other))
                .reduce((earlier, later) ->
                        earlier.status() == HeatEntry.Status.DONE && later.status() != HeatEntry.Status.DONE
                                ? earlier
                                : later)
                .orElseGet(() -> HeatEntry.unstarted(other, HeatEntry.Status.FORECAST, predicted(other, cue)));
    }

    private void admit(String id) {
        long number = Entrant.submissionNumber(id);
        if (number >= 0 && !contenders.containsKey(id)) {
            venue.submission(problem.name(), number).ifPresent(contender -> contenders.put(contender.id(), contender));
        }
    }

    private Predictor predictor(Entrant entrant, Map<String, Long> parameters) {
        // The ladder may have been shortened since the performance was saved.
        int step = Math.min(entrant.step(), problem.topStep());
        return predictors.computeIfAbsent(
                new Curve(entrant.id(), parameters),
                curve -> new Predictor(problem.step(step).growth()));
    }
}
