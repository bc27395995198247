package dev.thrill.grading.decide;

import dev.thrill.grading.Verdict;
import dev.thrill.grading.log.Request;
import dev.thrill.grading.log.Run;
import dev.thrill.grading.log.RunLog;
import dev.thrill.problem.InputSpec;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.Sharing;
import dev.thrill.scaling.SiteCurve;
import dev.thrill.scaling.Slopes;
import dev.thrill.scaling.Tuning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** A program's counts on inputs, with start-up and any threads that only spin taken out. */
final class Counter {
    private final Runs runs;
    private final Map<InputSpec, Optional<Run>> counted = new HashMap<>();
    private final List<Long> timedOut = new ArrayList<>();
    private Set<Integer> spinners = Set.of();
    private Set<Integer> spinningSites = Set.of();
    private boolean unavailable;
    private boolean failsWhenCounted;

    Counter(Runs runs) {
        this.runs = runs;
    }

    /** False unless every one has a count. */
    boolean count(List<InputSpec> specs) {
        List<InputSpec> fresh = specs.stream()
                .distinct()
                .filter(spec -> !counted.containsKey(spec))
                // Once a plain run has failed too, the larger ones need no confirming.
                .sorted(Comparator.comparingLong(InputSpec::n))
                .toList();
        for (Run run : runs.all(fresh.stream()
                .map(spec -> Request.of(Request.Kind.COUNTED, spec, seconds()))
                .toList())) {
            InputSpec spec = Objects.requireNonNull(run.request().input());
            unavailable |= run.used() == null;
            if (isUnexplained(run)) {
                // With as much time as the counted run had, so that a fault seen there is not lost to a shorter limit.
                failsWhenCounted |= runs.plain(spec, seconds()).passed();
            }
            if (run.endedAs(Verdict.TIME_LIMIT)) {
                timedOut.add(run.n());
            }
            counted.put(spec, Optional.of(run).filter(each -> each.counts() != null));
        }
        return specs.stream().allMatch(spec -> run(spec).isPresent());
    }

    /** At least 1, so that it has a logarithm. */
    OptionalLong net(InputSpec spec) {
        List<Long> threads = threads(spec);
        List<Long> baseline = threads(runs.sizes.baseline());
        return threads.isEmpty() || baseline.isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of(Math.max(1, Sharing.sum(threads, spinners) - Sharing.sum(baseline, spinners)));
    }

    /** All its work on inputs that have been counted, in loop turns against n or a parameter. */
    List<Point> turns(List<InputSpec> specs, String variable) {
        return specs.stream()
                .map(spec ->
                        new Point((double) spec.size(variable), net(spec).orElseThrow() / runs.scale.workPerTurn()))
                .toList();
    }

    /** How often it divides at any n, going by these inputs of the sweep; never, if there are none. */
    DoubleUnaryOperator divisions(List<InputSpec> swept) {
        List<Point> points = swept.stream()
                .map(spec -> new Point(
                        spec.n(), Math.max(1, counts(spec).orElseThrow().divisions())))
                .toList();
        return n -> points.isEmpty() ? 0 : Slopes.at(points, n);
    }

    /** Each site's work and turns on inputs that have been counted. */
    List<SiteCurve> sites(List<InputSpec> specs, String variable) {
        List<RunLog.Site> sites = runs.log.sites();
        Run.Counts baseline = counts(runs.sizes.baseline()).orElseThrow();
        List<Run.Counts> counts =
                specs.stream().map(spec -> counts(spec).orElseThrow()).toList();
        List<SiteCurve> curves = new ArrayList<>();
        for (int site = 0; site < sites.size(); site++) {
            List<Point> turns = new ArrayList<>();
            List<Point> work = new ArrayList<>();
            for (int at = 0; at < specs.size(); at++) {
                double size = (double) specs.get(at).size(variable);
                turns.add(new Point(size, (double) Math.max(
                        0, counts.get(at).turns().get(site) - baseline.turns().get(site))));
                work.add(new Point(size, (double) Math.max(
                        0, counts.get(at).work().get(site) - baseline.work().get(site))));
            }
            if (!spinningSites.contains(site)) {
                curves.add(new SiteCurve(sites.get(site).line(), sites.get(site).call(), turns, work));
            }
        }
        return curves;
    }

    /** Each working thread's part of the work on a counted input; empty if spinning could not be told from work. */
    Optional<List<Double>> shares(InputSpec spec) {
        Run.Counts usual = counts(spec).orElseThrow();
        if (Sharing.hasSeveralBusy(usual.threads())) {
            Run.Counts handicapped = runs.one(Request.of(Request.Kind.HANDICAPPED, spec, 2 * seconds()))
                    .counts();
            Optional<Set<Integer>> found =
                    handicapped == null ? Optional.empty() : Sharing.spinners(usual.threads(), handicapped.threads());
            if (handicapped == null || found.isEmpty()) {
                return Optional.empty();
            }
            spinners = found.get();
            spinningSites =
                    spinners.isEmpty() ? Set.of() : Set.copyOf(Sharing.changed(usual.work(), handicapped.work()));
        }
        return Optional.of(Sharing.shares(usual.threads(), spinners)).filter(shares -> !shares.isEmpty());
    }

    Optional<Run> run(InputSpec spec) {
        return counted.getOrDefault(spec, Optional.empty());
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

    private double seconds() {
        return Tuning.COUNTED_SECONDS * runs.scale.slowness();
    }

    private boolean isUnexplained(Run run) {
        return run.failed() ? runs.firstFailure(run.n()).isEmpty() : run.passed() && run.counts() == null;
    }

    private Optional<Run.Counts> counts(InputSpec spec) {
        return run(spec).map(Run::counts);
    }

    private List<Long> threads(InputSpec spec) {
        return counts(spec).map(Run.Counts::threads).orElse(List.of());
    }
}
