package dev.thrill.authoring;

import static dev.thrill.authoring.Gauge.figure;

import dev.thrill.problem.Criterion;
import dev.thrill.problem.Problem;
import dev.thrill.problem.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Checks that a step's criteria let its own reference in, and keep the one below out, with room to spare. */
final class Margins {
    private static final String TOPIC = "margins";

    private final Problem problem;
    private final Readings readings;

    Margins(Problem problem, Readings readings) {
        this.problem = problem;
        this.readings = readings;
    }

    /** Between this step and the one below it. */
    Finding below(int number) {
        Step step = problem.step(number);
        String pair = "Steps " + (number - 1) + " and " + number;
        if (step.criteria().isEmpty()) {
            return Finding.failed(TOPIC, pair + " are not separated yet: step " + number + " has no criteria.");
        }
        for (Criterion criterion : step.criteria()) {
            OptionalDouble own = readings.value(number, Gauge.of(criterion));
            if (own.isEmpty() || own.getAsDouble() > criterion.atMost() - needed(criterion)) {
                return Finding.failed(
                        TOPIC,
                        "Step " + number + " does not safely admit its own reference: " + reading(criterion, own)
                                + ", and must be at most " + figure(criterion.atMost() - needed(criterion)) + ".");
            }
        }
        List<String> tooClose = new ArrayList<>();
        for (Criterion criterion : step.criteria()) {
            Optional<Criterion> open = criterion.ways().stream()
                    .filter(way -> !keepsOut(way, number - 1))
                    .findFirst();
            if (open.isEmpty()) {
                return Finding.passed(TOPIC, pair + ": " + separation(criterion, number));
            }
            Criterion way = open.get();
            tooClose.add(reading(way, readings.value(number - 1, Gauge.of(way))) + ", and would have to be at least "
                    + figure(way.atMost() + needed(way)));
        }
        return Finding.failed(
                TOPIC,
                pair + " are not told apart by the criteria of step " + number + ". For the reference of step "
                        + (number - 1) + ", " + String.join("; ", tooClose) + ".");
    }

    private boolean keepsOut(Criterion criterion, int number) {
        OptionalDouble value = readings.value(number, Gauge.of(criterion));
        return value.isPresent() && value.getAsDouble() >= criterion.atMost() + needed(criterion);
    }

    private String separation(Criterion criterion, int number) {
        double lower = readings.value(number - 1, Gauge.of(criterion)).orElseThrow();
        double own = readings.value(number, Gauge.of(criterion)).orElseThrow();
        double margin = Math.min(lower - criterion.atMost(), criterion.atMost() - own);
        return Gauge.of(criterion).description() + " is " + figure(lower) + " against " + figure(own) + ". Limit "
                + figure(criterion.atMost()) + ", margin " + figure(margin) + " (needs " + figure(needed(criterion))
                + ").";
    }

    private static double needed(Criterion criterion) {
        return Math.max(criterion.doubt(), Gauge.of(criterion).leastMargin(criterion.atMost()));
    }

    private static String reading(Criterion criterion, OptionalDouble value) {
        return Gauge.of(criterion).description()
                + (value.isEmpty() ? " could not be measured" : " is " + figure(value.getAsDouble()));
    }
}
