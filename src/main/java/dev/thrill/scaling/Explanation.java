package dev.thrill.scaling;

import dev.thrill.problem.Criterion;
import dev.thrill.problem.Criterion.Measure;
import dev.thrill.problem.Probe;
import dev.thrill.problem.Problem;
import dev.thrill.problem.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Says why a program stands where it does, in a first-year student's words. */
public final class Explanation {
    private final Problem problem;
    private final Placement placement;
    private final BiFunction<Integer, Criterion, OptionalDouble> referenceValue;

    /** @param referenceValue the value that a step's reference has for a criterion, over the same sizes */
    public Explanation(
            Problem problem, Placement placement, BiFunction<Integer, Criterion, OptionalDouble> referenceValue) {
        this.problem = problem;
        this.placement = placement;
        this.referenceValue = referenceValue;
    }

    /** The criteria of the step reached, then those of the next that are not the same again. */
    public List<Evidence> evidence() {
        List<Finding> own = placement.findingsOf(placement.step());
        List<Finding> shown = new ArrayList<>(own);
        placement.findingsOf(placement.step() + 1).stream()
                .filter(next -> own.stream().noneMatch(each -> asksTheSame(each.criterion(), next.criterion())))
                .forEach(shown::add);
        return shown.stream()
                .map(finding -> new Evidence(finding.step(), finding.met(), sentence(finding)))
                .toList();
    }

    /** What the next step asks, and why this program is not on it; empty at the top. */
    public Optional<String> nextStep() {
        if (placement.step() == problem.topStep()) {
            return Optional.empty();
        }
        Step next = problem.step(placement.step() + 1);
        String why = heldBack().isEmpty()
                ? unmet().stream().findFirst().map(this::sentence).orElse("")
                : heldBack();
        return Optional.of(("Step " + next.number() + " asks: " + next.asks() + " " + why).strip());
    }

    /** The problem set's own words for what the program is seen to do wrong, beyond the noise; may be empty. */
    public String heldBack() {
        return unmet().stream()
                .filter(Finding::seenToFail)
                .map(finding -> finding.criterion().otherwise())
                .filter(words -> !words.isEmpty())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    private List<Finding> unmet() {
        return placement.findingsOf(placement.step() + 1).stream()
                .filter(finding -> !finding.met())
                .toList();
    }

    private String sentence(Finding finding) {
        Criterion criterion = finding.criterion();
        Probe probe = criterion.probe() == null ? null : problem.probes().get(criterion.probe());
        String variable = probe == null ? "n" : probe.variable();
        String setting = probe == null || probe.about().isEmpty() ? "" : probe.about() + ", ";
        Observed observed = finding.observed();
        if (observed == null) {
            return capitalised(setting + subject(criterion.measure(), variable) + " could not be measured.");
        }
        Measure measure = criterion.measure();
        String amount = amount(measure, variable, observed.value());
        String seen = switch (measure) {
            case WORK, WORK_WITH_FLOOR ->
                (measure == Measure.WORK || observed.fromTime() ? "" : "with two loop turns added for each item, ")
                        + "ten times the " + variable + " takes " + amount + " the "
                        + (observed.fromTime() ? "time" : "work");
            case WORK_BELOW_LINEAR ->
                "by its amount and its growth, its " + (observed.fromTime() ? "time" : "work") + " is like " + amount;
            case WORK_BEYOND_LINEAR ->
                "leaving out a fixed cost for each item, ten times the " + variable + " takes " + amount + " the work";
            case WORK_PER_DOUBLING -> "doubling " + variable + " adds " + amount + " to each item";
            case WORK_PER_UNIT -> "raising " + variable + " by one adds " + amount + " to each item";
            case MEMORY ->
                "raising " + variable + " by " + (variable.equals("n") ? "a million" : "one") + " takes " + amount
                        + " more memory";
            case BUSIEST_THREAD -> amount + " of its work is done by one thread, or by one at a time";
        };
        OptionalDouble reference = referenceValue.apply(finding.step(), criterion);
        return capitalised(setting + seen + ". Step " + finding.step() + " allows "
                + amount(measure, variable, criterion.atMost())
                + (reference.isPresent()
                        ? "; its reference takes " + amount(measure, variable, reference.getAsDouble())
                        : "")
                + ".");
    }

    private static String amount(Measure measure, String variable, double value) {
        return switch (measure) {
            case WORK, WORK_WITH_FLOOR, WORK_BEYOND_LINEAR -> Felt.rounded(Math.pow(10, value), 3) + " times";
            case WORK_BELOW_LINEAR -> variable + "^" + Felt.rounded(value, 3);
            case WORK_PER_DOUBLING, WORK_PER_UNIT ->
                Felt.rounded(Math.round(Math.max(0, value) * 1000) / 1000.0, 3) + " loop turns";
            case MEMORY -> Felt.bytes(Math.max(0, value) * (variable.equals("n") ? 1e6 : 1));
            case BUSIEST_THREAD -> Math.round(100 * value) + "%";
        };
    }

    private static String subject(Measure measure, String variable) {
        return switch (measure) {
            case MEMORY -> "how its memory grows with " + variable;
            case BUSIEST_THREAD -> "how its threads share the work";
            default -> "how its work grows with " + variable;
        };
    }

    private static boolean asksTheSame(Criterion first, Criterion second) {
        return first.measure() == second.measure()
                && Objects.equals(first.probe(), second.probe())
                && first.atMost() == second.atMost();
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
