package dev.thrill.grading.decide;

import java.util.List;

/** Repeated timings of one program, each over the time of its reference. */
record Ratios(List<Double> values) {
    /**
     * The geometric mean of the faster two thirds. Some programs are now and then held up by far, which would move a
     * mean of all. Others are now and then lucky with a shared cache, which would move the least.
     */
    double typical() {
        return Math.exp(values.stream()
                .mapToDouble(Math::log)
                .sorted()
                .limit(values.size() - values.size() / 3)
                .average()
                .orElseThrow());
    }

    /** As a part of the ratio. The slowest count here, as they show a noisy host. It needs two values. */
    double standardError() {
        double mean = values.stream().mapToDouble(Math::log).average().orElseThrow();
        double squares = values.stream()
                .mapToDouble(value -> Math.pow(Math.log(value) - mean, 2))
                .sum();
        return Math.sqrt(squares / (values.size() - 1) / values.size());
    }
}
