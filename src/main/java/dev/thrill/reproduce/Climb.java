package dev.thrill.reproduce;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ObjLongConsumer;

/** Takes several steps up a list of sizes, always making the cheapest run next, so that a budget buys the most cells. */
record Climb(List<Integer> steps, List<Long> sizes, IntFunction<Lab.Series> series) {

    private record Run(int step, long n, double seconds) {}

    /** Sizes predicted to take less than {@code skipBelowSeconds} are passed over. */
    void within(Budget budget, double skipBelowSeconds, ObjLongConsumer<Integer> run) {
        while (true) {
            Optional<Run> cheapest = steps.stream()
                    .flatMap(step -> next(step, skipBelowSeconds).stream())
                    .min(Comparator.comparingDouble(Run::seconds));
            if (cheapest.isEmpty() || !budget.affords(cheapest.get().seconds())) {
                return;
            }
            run.accept(cheapest.get().step(), cheapest.get().n());
        }
    }

    private Optional<Run> next(int step, double skipBelowSeconds) {
        Lab.Series soFar = series.apply(step);
        if (soFar.runs().isEmpty()) {
            return sizes.stream().findFirst().map(n -> new Run(step, n, 0));
        }
        List<Run> left = sizes.stream()
                .filter(n -> n > soFar.runs().lastKey() && !soFar.hasFailed())
                .map(n -> new Run(step, n, soFar.predictor().cautiousSeconds(n)))
                .toList();
        Optional<Run> leap =
                left.stream().filter(each -> each.seconds() < skipBelowSeconds).reduce((smaller, larger) -> larger);
        return leap.or(() -> left.stream().findFirst());
    }
}
