package dev.thrill.grading;

import dev.thrill.language.Work;
import dev.thrill.problem.InputSpec;
import dev.thrill.scaling.Sharing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** Counts a program's work on inputs, each once, and takes out start-up and any threads that only spin. */
final class Counter {
    private final Candidate candidate;
    private final Map<InputSpec, Optional<Run>> runs = new HashMap<>();
    private final List<Long> timedOut = new ArrayList<>();
    private Set<Integer> spinners = Set.of();
    private boolean unavailable;
    private boolean failsWhenCounted;

    Counter(Candidate candidate) {
        this.candidate = candidate;
    }

    /** Counts those not yet counted, side by side and largest first. False unless every one now has a count. */
    boolean count(List<InputSpec> specs) {
        List<InputSpec> fresh = specs.stream()
                .distinct()
                .filter(spec -> !runs.containsKey(spec))
                .sorted(Comparator.comparingLong(InputSpec::n).reversed())
                .toList();
        List<Optional<Run>> done = candidate.rig.parallel.map(fresh, spec -> candidate.counted(spec, false));
        // Smallest first: once a plain run has failed too, the larger ones need no confirming.
        for (int i = fresh.size() - 1; i >= 0; i--) {
            Optional<Run> run = done.get(i);
            unavailable |= run.isEmpty();
            if (run.filter(this::isUnexplained).isPresent()) {
                failsWhenCounted |= candidate.plainAfterCounting(fresh.get(i)).passed();
            }
            run.filter(each -> each.endedAs(Verdict.TIME_LIMIT)).ifPresent(each -> timedOut.add(each.n()));
            runs.put(fresh.get(i), run.filter(each -> each.passed() && each.work() != null));
        }
        return specs.stream().allMatch(spec -> run(spec).isPresent());
    }

    /** At least 1, so that it has a logarithm. */
    OptionalLong net(InputSpec spec) {
        List<Long> threads = threads(spec);
        List<Long> baseline = threads(candidate.rig.sizes.baseline());
        return threads.isEmpty() || baseline.isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of(Math.max(1, Sharing.sum(threads, spinners) - Sharing.sum(baseline, spinners)));
    }

    /** Each working thread's part of the work on a counted input; empty if spinning could not be told from work. */
    Optional<List<Double>> shares(InputSpec spec) {
        List<Long> usual = threads(spec);
        if (Sharing.hasSeveralBusy(usual)) {
            Optional<Set<Integer>> found = candidate
                    .counted(spec, true)
                    .filter(Run::passed)
                    .map(Run::work)
                    .flatMap(handicapped -> Sharing.spinners(usual, handicapped.threads()));
            if (found.isEmpty()) {
                return Optional.empty();
            }
            spinners = found.get();
        }
        return Optional.of(Sharing.shares(usual, spinners)).filter(shares -> !shares.isEmpty());
    }

    Optional<Run> run(InputSpec spec) {
        return runs.getOrDefault(spec, Optional.empty());
    }

    /** The smallest n at which a counted run ran out of time. */
    OptionalLong smallestTimedOut() {
        return timedOut.stream().mapToLong(Long::longValue).min();
    }

    boolean usable() {
        return !unavailable && !failsWhenCounted;
    }

    /** Whether it passed a plain run but failed, or left no count, when counted on the same input. */
    boolean failsWhenCounted() {
        return failsWhenCounted;
    }

    private boolean isUnexplained(Run counted) {
        return counted.failed()
                ? candidate.firstFailure(counted.n()).isEmpty()
                : counted.passed() && counted.work() == null;
    }

    private List<Long> threads(InputSpec spec) {
        return run(spec).map(Run::work).map(Work::threads).orElse(List.of());
    }
}
