package dev.thrill.lecture.reproduce;

import dev.thrill.scaling.HumanUnits;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** One side of a chart. Its ticks are chosen from the range of the values, and the outer two are its ends. */
record Axis(String name, boolean logarithmic, Function<DoubleSummaryStatistics, List<Tick>> ticks) {
    record Tick(double value, String label) {}

    private static final List<Tick> TIMES = List.of(
            new Tick(0.001, "1 ms"),
            new Tick(0.01, "10 ms"),
            new Tick(0.1, "0.1 s"),
            new Tick(1, "1 second"),
            new Tick(10, "10 s"),
            new Tick(60, "1 minute"),
            new Tick(600, "10 min"),
            new Tick(3_600, "1 hour"),
            new Tick(86_400, "1 day"),
            new Tick(365.25 * 86_400, "1 year"));

    static Axis sizes(String name) {
        List<Tick> powers = IntStream.rangeClosed(0, 19)
                .mapToObj(power -> new Tick(Math.pow(10, power), "10" + HumanUnits.superscript(power)))
                .toList();
        return new Axis(name, true, range -> covering(powers, range));
    }

    static Axis seconds() {
        return new Axis("", true, range -> covering(TIMES, range));
    }

    static Axis powersOfTwo(String name, List<Long> values) {
        return at(
                name,
                true,
                values,
                value -> Long.bitCount(value) == 1
                        ? "2" + HumanUnits.superscript(Long.numberOfTrailingZeros(value))
                        : HumanUnits.count(value));
    }

    static Axis listed(String name, List<Long> values) {
        return at(name, false, values, HumanUnits::count);
    }

    static Axis fromZero(String name) {
        return new Axis(name, false, range -> {
            double top = range.getMax() * 1.05;
            double power = Math.pow(10, Math.floor(Math.log10(top)));
            double stride = power * (top / power > 6 ? 2 : top / power > 3 ? 1 : 0.5);
            return IntStream.rangeClosed(0, (int) Math.ceil(top / stride))
                    .mapToObj(place -> new Tick(place * stride, HumanUnits.rounded(place * stride, 3)))
                    .toList();
        });
    }

    /** From 0 at the first tick to 1 at the last. */
    double fraction(double value, List<Tick> chosen) {
        double first = scaled(chosen.get(0).value());
        double span = scaled(chosen.get(chosen.size() - 1).value()) - first;
        return span == 0 ? 0.5 : (scaled(value) - first) / span;
    }

    private static Axis at(String name, boolean logarithmic, List<Long> values, LongFunction<String> label) {
        List<Tick> ticks = values.stream()
                .map(value -> new Tick(value, label.apply(value)))
                .toList();
        return new Axis(name, logarithmic, range -> ticks);
    }

    private double scaled(double value) {
        return logarithmic ? Math.log(value) : value;
    }

    private static List<Tick> covering(List<Tick> all, DoubleSummaryStatistics range) {
        int first = 0;
        while (first < all.size() - 2 && all.get(first + 1).value() <= range.getMin()) {
            first++;
        }
        int last = first + 1;
        while (last < all.size() - 1 && all.get(last).value() < range.getMax()) {
            last++;
        }
        return all.subList(first, last + 1);
    }
}
