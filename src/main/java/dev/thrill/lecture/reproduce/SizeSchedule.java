package dev.thrill.lecture.reproduce;

import dev.thrill.scaling.Predictor;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Takes several steps up a list of sizes, always making the cheapest run next, so that a budget buys the most cells. */
record SizeSchedule(List<Integer> steps, List<Long> sizes, IntFunction<ExperimentRuns.Series> series) {

    interface Runner {
        void run(int step, long n, Budget budget);
    }

    private record Run(int step, long n, double seconds) {}

    /** Until a step has a measurable run, sizes that cannot take {@code skipBelowSeconds} are passed over. */
    void within(Budget budget, double skipBelowSeconds, Runner runner) {
        while (true) {
            Optional<Run> cheapest = steps.stream()
                    .flatMap(step -> next(step, skipBelowSeconds).stream())
                    .min(Comparator.comparingDouble(Run::seconds).thenComparing(Run::step, Comparator.reverseOrder()));
            if (cheapest.isEmpty() || !budget.affords(cheapest.get().seconds())) {
                return;
            }
            Run run = cheapest.get();
            boolean wellFounded =
                    series.apply(run.step()).predictor().secondsAtLargestSize() >= Predictor.STEADY_SECONDS;
            // A run whose cost is a guess must leave something for the other steps.
            runner.run(run.step(), run.n(), wellFounded ? budget : budget.share(0.5));
        }
    }

    private Optional<Run> next(int step, double skipBelowSeconds) {
        ExperimentRuns.Series soFar = series.apply(step);
        if (soFar.runs().isEmpty()) {
            return sizes.stream().findFirst().map(n -> new Run(step, n, 0));
        }
        List<Run> left = sizes.stream()
                .filter(n -> n > soFar.runs().lastKey() && !soFar.hasFailed())
                .map(n -> new Run(step, n, cost(soFar.predictor(), n)))
                .toList();
        Optional<Run> leap = left.stream()
                .filter(each -> each.seconds() < skipBelowSeconds
                        && soFar.predictor().seconds(each.n()).isEmpty())
                .reduce((smaller, larger) -> larger);
        return leap.or(() -> left.stream().findFirst());
    }

    /** A short run may be mostly noise, and must not put the next size out of reach. The budget ends a long one. */
    private static double cost(Predictor predictor, long n) {
        double last = predictor.secondsAtLargestSize();
        boolean doubtful = Predictor.MEASURABLE_SECONDS < last && last < Predictor.STEADY_SECONDS;
        return predictor.cautiousSeconds(n) * (doubtful ? Predictor.MEASURABLE_SECONDS / last : 1);
    }
}
