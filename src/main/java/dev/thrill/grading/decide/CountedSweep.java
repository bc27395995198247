package dev.thrill.grading.decide;

import dev.thrill.problem.Criterion;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Finding;
import dev.thrill.scaling.Observed;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.SeededSizes;
import dev.thrill.scaling.Slopes;
import dev.thrill.scaling.Tuning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Grows n until the work reaches the language's budget, in as few runs as it can. It looks only at counts, so the same
 * seed gives the same sizes on any machine.
 */
final class CountedSweep {

    private final Counter counter;
    private final Problem problem;
    private final SeededSizes sizes;
    private final double budget;
    private final Smoothness smoothness;
    private final TreeSet<Integer> counted = new TreeSet<>();
    private int ceiling;
    private List<Integer> deciding = List.of();
    private Optional<List<Double>> shares = Optional.empty();
    private boolean doesNotGrow;

    CountedSweep(Runs runs, Counter counter) {
        this.counter = counter;
        problem = runs.problem;
        sizes = runs.sizes;
        boolean byTotals = criteria()
                .anyMatch(
                        each -> each.measure().isAboutWork() && !each.measure().isBySite());
        budget = runs.scale.countingBudget() * (byTotals ? 1 : Tuning.BUDGET_BY_SITE);
        smoothness = new Smoothness(problem, counter, budget);
        ceiling = sizes.rungAtMost(problem.sweep().countTo());
    }

    void run() {
        if (!counter.count(List.of(sizes.baseline(), sizes.rung(0)))) {
            return;
        }
        counted.add(0);
        while (counter.usable() && jump() > 0) {
            int top = counted.last() + jump();
            if (counted.size() >= 2 && expected(top) > budget / 4) {
                countThree(top);
            } else {
                count(List.of(top));
            }
        }
        if (counted.last() == 1 && isClearlySlowest()) {
            deciding = List.of(0, 1);
        } else {
            decideAt(Math.max(2, counted.last()));
        }
    }

    /** Counts again further up, for a program whose time shows that it changes method there. */
    void extendTo(long n) {
        int top = Math.min(ceiling, sizes.rungAtMost(n));
        if (deciding.size() == 3 && top > deciding.get(2)) {
            decideAt(top);
        }
    }

    /** Counts every other rung as well, for a reference's curve. */
    void fillIn() {
        if (!counted.isEmpty()) {
            count(IntStream.iterate(counted.last(), rung -> rung >= 0, rung -> rung - 2)
                    .boxed()
                    .toList());
        }
    }

    /** The two or three inputs that its growth is taken from; none if they could not be counted. */
    List<InputSpec> deciding() {
        return deciding.stream().map(sizes::rung).toList();
    }

    /** The deciding inputs and the next three down, each if its work there lies on a smooth curve. */
    List<List<InputSpec>> smoothParts() {
        return topRung().stream()
                .flatMap(top -> Stream.of(top, top - 2))
                .filter(top -> top >= 2 && count(threeUpTo(top)) && smoothness.isSmooth(points(threeUpTo(top))))
                .map(top -> threeUpTo(top).stream().map(sizes::rung).toList())
                .toList();
    }

    /** The largest of the deciding sizes. */
    Optional<Integer> topRung() {
        return deciding.stream().max(Integer::compare);
    }

    List<InputSpec> inputs() {
        return counted.headSet(topRung().orElse(Integer.MAX_VALUE), true).stream()
                .filter(rung -> deciding.contains(rung) || deciding.isEmpty() || rung < deciding.get(0))
                .map(sizes::rung)
                .toList();
    }

    Optional<List<Double>> shares() {
        return shares;
    }

    boolean doesNotGrow() {
        return doesNotGrow;
    }

    private void decideAt(int wanted) {
        for (int top = Math.min(wanted, ceiling); top >= 2 && counter.usable(); top = Math.min(top - 1, ceiling)) {
            if (countThree(top)) {
                deciding = threeUpTo(top);
                shares = counter.shares(sizes.rung(top));
                doesNotGrow = smoothness.isErratic(points(deciding));
                return;
            }
        }
    }

    /** A third point would be very slow, and could only make steeper a slope that already meets no criterion. */
    private boolean isClearlySlowest() {
        Observed slope = new Observed(
                Slopes.between(point(0), point(1)), Tuning.TIME_NOISE, Observed.Basis.ITSELF, point(0).x(), 0);
        return expected(2) > 2 * budget
                && criteria()
                        .filter(each -> each.probe() == null && each.measure().isPlainSlope())
                        .noneMatch(each -> new Finding(0, each, slope).possible());
    }

    private Stream<Criterion> criteria() {
        return problem.steps().stream()
                .flatMap(step -> step.criteria().stream())
                .flatMap(criterion -> criterion.ways().stream());
    }

    /** The size that tests the curve's smoothness comes along, while a core is free. */
    private boolean countThree(int top) {
        List<InputSpec> specs =
                new ArrayList<>(List.of(smoothness.firstTrial(sizes.rung(top).n())));
        threeUpTo(top).forEach(rung -> specs.add(sizes.rung(rung)));
        counter.count(specs);
        return count(threeUpTo(top));
    }

    private boolean count(List<Integer> rungs) {
        counter.count(rungs.stream().map(sizes::rung).toList());
        for (int rung : rungs) {
            if (counter.net(sizes.rung(rung)).isPresent()) {
                counted.add(rung);
            } else {
                ceiling = Math.min(ceiling, rung - 2);
            }
        }
        return counted.containsAll(rungs);
    }

    /** It takes two sizes to see how much of the work grows at all. */
    private int jump() {
        double room = doublings(budget / growing());
        double safe =
                counted.size() >= 3 ? Tuning.LONGEST_JUMP : (room + doublings(Tuning.WORST_OVERSHOOT)) / steepest();
        int most = Math.min(Tuning.LONGEST_JUMP, ceiling - counted.last());
        int jump = (int) Math.min(Math.min(room / slope(), safe), most);
        if (counted.size() == 1) {
            return Math.min(most, Math.max(1, jump));
        }
        return jump == 1 && room < 2 ? 0 : jump;
    }

    /** The work at the largest size so far, less that at the first, so that a fixed cost does not end the sweep. */
    private double growing() {
        return Math.max(1, point(counted.last()).y() - (counted.size() > 1 ? point(0).y() : 0));
    }

    private double expected(int rung) {
        return growing() * Math.pow(2, (rung - counted.last()) * slope());
    }

    private double slope() {
        Integer before = counted.lower(counted.last());
        if (before == null) {
            return steepest();
        }
        double seen = Math.max(Slopes.between(point(before), point(counted.last())), Slopes.of(points(counted)))
                + Tuning.DRIFT;
        return Math.max(Tuning.LEAST_PLANNED_SLOPE, Math.min(steepest() + Tuning.BEYOND_THE_SLOWEST, seen));
    }

    private double steepest() {
        return Math.max(1, problem.step(0).growth().power());
    }

    private static List<Integer> threeUpTo(int top) {
        int spacing = top >= 4 ? 2 : 1;
        List<Integer> rungs = new ArrayList<>(List.of(top - 2 * spacing, top - spacing, top));
        rungs.removeIf(rung -> rung < 0);
        return rungs;
    }

    private List<Point> points(Collection<Integer> rungs) {
        return rungs.stream().map(this::point).toList();
    }

    private Point point(int rung) {
        InputSpec spec = sizes.rung(rung);
        return new Point(spec.n(), counter.net(spec).orElseThrow());
    }

    private static double doublings(double ratio) {
        return Math.log(ratio) / Math.log(2);
    }
}
