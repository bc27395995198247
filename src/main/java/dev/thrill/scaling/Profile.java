package dev.thrill.scaling;

import dev.thrill.problem.Criterion.Measure;
import dev.thrill.problem.Growth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a program's work lies on one series of inputs, and which of it leads: the steepest that matters. */
public final class Profile {
    private static final int MOST_LINES = 50;
    /** Rare work that is steeper still, such as collisions in a table, ends where the table is made larger. */
    private static final double MOST_GAINING = 0.5;

    private final List<SiteCurve> sites;
    private final List<Point> total;
    private final double totalPower;
    private final List<Long> items;
    private final boolean byParameter;

    /**
     * The slope of what a line does itself, or in one library routine.
     *
     * @param line 0 for work that is no one line's
     * @param work all that the line does there
     */
    public record Lead(double power, int line, String call, double work) {}

    /**
     * The total stands beside the sites, so that work cannot hide by being spread thin or moved about.
     *
     * @param total all its work, in loop turns
     * @param items the n of each input
     */
    private Profile(
            List<SiteCurve> sites, List<Point> total, double totalPower, List<Long> items, boolean byParameter) {
        this.byParameter = byParameter;
        this.sites = sites;
        this.total = total;
        this.totalPower = totalPower;
        this.items = items;
    }

    /** A sweep is long enough for its total to have settled, and so no constant added to it may flatten its slope. */
    public static Profile ofSweep(List<SiteCurve> sites, List<Point> total) {
        List<Point> even = withFixedCostsLevel(sites, total);
        double power = Math.max(
                Slopes.lasting(total).orElse(0), Math.min(Slopes.of(even), Slopes.ceiling(even)) - Tuning.UNEVEN);
        List<Long> items = total.stream().map(point -> Math.round(point.x())).toList();
        return new Profile(sites, total, power, items, false);
    }

    /**
     * A fixed cost cancels out of the total's differences only while it stays as it was. Where its rise is most of
     * what the last size added, that may be the start of a slower method, and is left in.
     */
    private static List<Point> withFixedCostsLevel(List<SiteCurve> sites, List<Point> total) {
        double addedByFixed = sites.stream()
                .filter(SiteCurve::wasFixed)
                .mapToDouble(SiteCurve::addedWork)
                .sum();
        double added = sites.stream().mapToDouble(SiteCurve::addedWork).sum();
        if (addedByFixed <= 0 || addedByFixed > added / 2) {
            return total;
        }
        List<Point> even = new ArrayList<>(total);
        Point top = even.remove(even.size() - 1);
        even.add(new Point(top.x(), top.y() * (1 - addedByFixed / work(sites))));
        return even;
    }

    /** A probe goes by a parameter when another size than n rises, which the work for each item may follow. */
    public static Profile ofProbe(List<SiteCurve> sites, List<Point> total, List<Long> items, boolean byParameter) {
        double power = Slopes.lasting(total).orElse(0) - Tuning.UNEVEN;
        return new Profile(sites, total, power, items, byParameter);
    }

    /** The middle of the sizes, where its slopes hold. */
    public double size() {
        return Math.sqrt(total.get(0).x() * total.get(total.size() - 1).x());
    }

    /** Empty if nothing runs for each item, where that is what the measure looks at. */
    public Optional<Lead> lead(Measure measure) {
        List<Lead> leads = new ArrayList<>(leads(measure));
        if (measure == Measure.GROWTH_OF_MOST || total.get(total.size() - 1).y() >= Tuning.TURNS_AN_ITEM * topItems()) {
            leads.add(new Lead(totalPower, 0, "", 0));
        }
        return leads.stream().max(Comparator.comparingDouble(Lead::power));
    }

    /** The slope that describes the program as a whole. */
    public double power() {
        return lead(describing()).orElseThrow().power();
    }

    /**
     * A site may be steeper than the leading work and too rare to lead, as starting each segment of a sieve is. Unless
     * its slope is steady it has yet to set in, and is taken to grow only as fast.
     */
    public WorkMix mix(Growth leading) {
        double top = total.get(total.size() - 1).x();
        double power =
                leading.slopeAt(Math.sqrt(top * total.get(total.size() - 2).x()));
        return new WorkMix(
                top,
                sites.stream()
                        .map(site -> {
                            double own = Math.max(0, site.lastSlope().orElse(power));
                            return new WorkMix.Part(
                                    site.topWork(), Math.max(site.isSteady() ? -MOST_GAINING : 0, power - own));
                        })
                        .toList());
    }

    /** The lines that lead or do much of the work, the fastest-growing first. */
    public List<LineWork> lines(String file, GrowthNames names) {
        double all = Math.max(1, work(sites));
        double leading = power() - Tuning.SAME_GROWTH;
        Map<Integer, List<Lead>> leads = leads(describing()).stream().collect(Collectors.groupingBy(Lead::line));
        List<LineWork> lines = new ArrayList<>();
        sites.stream()
                .filter(site -> site.line() > 0)
                .collect(Collectors.groupingBy(SiteCurve::line))
                .forEach((line, own) -> {
                    List<Lead> parts = leads.getOrDefault(line, List.of());
                    double power = parts.stream()
                            .mapToDouble(Lead::power)
                            .max()
                            .orElseGet(
                                    () -> Math.max(0, Slopes.lasting(sum(own)).orElseThrow()));
                    if (work(own) / all >= Tuning.LISTED_SHARE || (!parts.isEmpty() && power >= leading)) {
                        String call = parts.stream()
                                .filter(part -> part.power() >= power - Tuning.SAME_GROWTH)
                                .max(Comparator.comparingDouble(Lead::work))
                                .map(Lead::call)
                                .filter(name -> !name.isEmpty())
                                .orElse(null);
                        lines.add(new LineWork(
                                file,
                                line,
                                Math.round(work(own)),
                                Math.round(1000 * work(own) / all) / 1000.0,
                                Math.round(100 * power) / 100.0,
                                names.of(power, size()).text("n"),
                                call));
                    }
                });
        return lines.stream()
                .sorted(Comparator.comparingDouble(LineWork::power)
                        .thenComparingLong(LineWork::work)
                        .reversed()
                        .thenComparingInt(LineWork::line))
                .limit(MOST_LINES)
                .toList();
    }

    private long topItems() {
        return items.get(items.size() - 1);
    }

    /** The turns from which a site counts alone. Where only n rises, log n an item may be just reading longer numbers. */
    private double often() {
        return topItems() * (byParameter ? Tuning.ALONE_BY_A_PARAMETER : Math.log((double) topItems()) / Math.log(2));
    }

    private Measure describing() {
        return lead(Measure.GROWTH).isPresent() ? Measure.GROWTH : Measure.GROWTH_OF_MOST;
    }

    private List<Lead> leads(Measure measure) {
        double busiest = sites.stream().mapToDouble(SiteCurve::rise).max().orElse(0);
        Predicate<SiteCurve> matters = measure == Measure.GROWTH
                ? site -> site.hasSetIn(items, 2)
                : site -> site.rise() > 0 && site.rise() >= Tuning.OF_THE_BUSIEST * busiest;
        return sites.stream()
                .collect(Collectors.groupingBy(
                        site -> site.line() + " " + site.call(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(together -> steepestPart(together, matters).stream())
                .toList();
    }

    /**
     * A site that runs only a few times for each item may be a rare branch, or a library's sort that is changing method,
     * which takes up to log n turns an item on a long sweep. It counts only as far as the rest of its line's work there
     * bears it out. So does one that is still setting in, beyond the slope that it is sure to keep.
     */
    private Optional<Lead> steepestPart(List<SiteCurve> together, Predicate<SiteCurve> matters) {
        List<SiteCurve> candidates = together.stream().filter(matters).toList();
        double all = work(together);
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        Stream<OptionalDouble> alone =
                candidates.stream().filter(site -> site.topTurns() >= often()).map(site -> site.slopeOnceSetIn(items));
        return Stream.concat(alone, Stream.of(borneOut(candidates, sum(together)), innermost(together)))
                .flatMapToDouble(OptionalDouble::stream)
                .max()
                .stream()
                .mapToObj(power ->
                        new Lead(power, together.get(0).line(), together.get(0).call(), all))
                .findAny();
    }

    /**
     * A parameter's sizes lie so close that a sort's luck can make any site seem to be setting in. But a branch is never
     * the busiest throughout, nor overtakes that as a library's loop does, which begins past a few hundred bytes.
     */
    private OptionalDouble innermost(List<SiteCurve> together) {
        SiteCurve first = Collections.max(
                together, Comparator.comparingDouble(site -> site.first().y()));
        SiteCurve last = Collections.max(together, Comparator.comparingDouble(SiteCurve::topTurns));
        if (!byParameter || items.size() < 3 || last.topTurns() < often() || !last.runsForEachItem(items, 0)) {
            return OptionalDouble.empty();
        }
        if (last.equals(first)) {
            return OptionalDouble.of(last.flatterSlope());
        }
        return last.keepsGainingOn(first)
                ? OptionalDouble.of(Slopes.between(first.first(), last.top()))
                : OptionalDouble.empty();
    }

    /** The slope of the steepest sites that make a fair part of the sum, but no more than the sum shows. */
    private static OptionalDouble borneOut(List<SiteCurve> candidates, List<Point> sum) {
        TreeMap<Double, Double> workByPower = new TreeMap<>(Comparator.reverseOrder());
        candidates.forEach(site ->
                Slopes.lasting(site.turns()).ifPresent(power -> workByPower.merge(power, site.topWork(), Double::sum)));
        double steeper = 0;
        for (Map.Entry<Double, Double> each : workByPower.entrySet()) {
            steeper += each.getValue();
            if (steeper >= Tuning.LEADING_PART * sum.get(sum.size() - 1).y()) {
                double shown =
                        Math.max(Slopes.ofNLogN(sum), Slopes.beyondLinear(sum).orElse(Slopes.of(sum)));
                return OptionalDouble.of(Math.min(each.getKey(), shown));
            }
        }
        return OptionalDouble.empty();
    }

    /** At least 1 at each size, so that it has a logarithm. */
    private List<Point> sum(List<SiteCurve> some) {
        return IntStream.range(0, total.size())
                .mapToObj(at -> new Point(
                        total.get(at).x(),
                        Math.max(
                                1,
                                some.stream()
                                        .mapToDouble(site -> site.work().get(at).y())
                                        .sum())))
                .toList();
    }

    private static double work(List<SiteCurve> some) {
        return some.stream().mapToDouble(SiteCurve::topWork).sum();
    }
}
