package dev.thrill.lecture.stage;

import static java.util.Objects.requireNonNullElse;

import dev.thrill.lecture.timing.Contender;
import dev.thrill.lecture.timing.LectureFile;
import dev.thrill.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * All that has happened on one stage, and what comes next. It is saved whole after every change.
 *
 * @param begunAt milliseconds since the epoch
 */
public record Performance(String problem, String title, long begunAt, List<Heat> heats, NextRun cue, Poll poll) {

    static Performance beginning(Problem problem) {
        // The power of ten at or above the sweep's first size.
        long round = (long)
                Math.pow(10, Math.ceil(Math.log10((double) problem.sweep().from())));
        long n = requireNonNullElse(LectureFile.of(problem).start(), round);
        NextRun cue =
                new NextRun(List.of(Entrant.of(Contender.of(problem.step(0)))), n, problem.parameters(), false, false);
        return new Performance(
                problem.name(), problem.title(), System.currentTimeMillis(), List.of(), cue, Poll.NEVER_ASKED);
    }

    Performance with(NextRun next) {
        return new Performance(problem, title, begunAt, heats, next, poll);
    }

    Performance with(Poll next) {
        return new Performance(problem, title, begunAt, heats, cue, next);
    }

    Performance adding(Heat heat) {
        List<Heat> all = new ArrayList<>(heats);
        all.add(heat);
        return new Performance(problem, title, begunAt, List.copyOf(all), cue, poll);
    }

    Heat lastHeat() {
        return heats.get(heats.size() - 1);
    }

    Performance withLastLanes(UnaryOperator<HeatEntry> change) {
        if (heats.isEmpty()) {
            return this;
        }
        return new Performance(problem, title, begunAt, heats.subList(0, heats.size() - 1), cue, poll)
                .adding(lastHeat().withLanes(change));
    }

    /** As it stands after the process that was running it has died. */
    Performance abandoned() {
        return withLastLanes(
                lane -> lane.cutShort(HeatEntry.Status.STOPPED, lane.startedAt(), "The stage closed during this run."));
    }

    /** Whether the audience has been told this program's name. */
    boolean hasNamed(Entrant entrant) {
        return !cue.hiding()
                || heats.stream()
                        .filter(heat -> !heat.hidden())
                        .flatMap(heat -> heat.lanes().stream())
                        .anyMatch(lane -> lane.entrant().equals(entrant));
    }
}
