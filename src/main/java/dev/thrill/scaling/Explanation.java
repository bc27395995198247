package dev.thrill.scaling;

import dev.thrill.problem.Bound;
import dev.thrill.problem.Criterion;
import dev.thrill.problem.Criterion.Measure;
import dev.thrill.problem.Growth;
import dev.thrill.problem.Probe;
import dev.thrill.problem.Problem;
import dev.thrill.problem.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Says why a program stands where it does, in a first-year student's words. */
public final class Explanation {
    private static final String CONSTANT = new Growth(0, 0).text("");

    private final Problem problem;
    private final Placement placement;
    private final GrowthNames names;

    public Explanation(Problem problem, Placement placement) {
        this.problem = problem;
        this.placement = placement;
        names = new GrowthNames(problem, placement.step());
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
        String why = unmet().map(this::reason).orElse("");
        return Optional.of(("Step " + next.number() + " asks: " + next.asks() + " " + why).strip());
    }

    /** What is seen to keep it from the next step, if its growth on the sweep does not show that; may be empty. */
    public String heldBack() {
        return unmet().filter(Finding::seenToFail)
                .filter(finding -> finding.criterion().probe() != null
                        || finding.criterion().measure() == Measure.MEMORY)
                .map(this::reason)
                .orElse("");
    }

    /** Which line leads, and how the rest grows. The lines are in order, and {@code power} is the program's. */
    public static Optional<String> leadingLine(List<LineWork> lines, double power) {
        List<LineWork> leading = LineWork.leading(lines, power);
        if (leading.isEmpty()) {
            return Optional.empty();
        }
        LineWork first = leading.get(0);
        List<String> others = leading.stream()
                .skip(1)
                .map(LineWork::line)
                .sorted()
                .map(String::valueOf)
                .toList();
        String asFast = others.isEmpty()
                ? ""
                : others.size() == 1
                        ? " Line " + others.get(0) + " grows as fast."
                        : " Lines " + String.join(", ", others.subList(0, others.size() - 1)) + " and "
                                + others.get(others.size() - 1) + " grow as fast.";
        String rest = lines.stream()
                .filter(line -> !leading.contains(line))
                .findFirst()
                .map(line -> " The other lines "
                        + (line.growth().equals(CONSTANT)
                                ? "do not grow."
                                : "grow like " + line.growth() + " at most."))
                .orElse("");
        return Optional.of("Line " + first.line() + " does " + HumanUnits.share(first.share()) + " of the work, and "
                + like(first.growth()) + (first.call() == null ? "" : " inside `" + first.call() + "`") + "." + asFast
                + rest);
    }

    /** Such as "grows like n log n". */
    public static String like(String growth) {
        return growth.equals(CONSTANT) ? "does not grow" : "grows like " + growth;
    }

    private Optional<Finding> unmet() {
        List<Finding> unmet = placement.findingsOf(placement.step() + 1).stream()
                .filter(finding -> !finding.met())
                .toList();
        return unmet.stream()
                .filter(Finding::seenToFail)
                .findFirst()
                .or(() -> unmet.stream().findFirst());
    }

    /** The problem set's own words follow only where the noise cannot explain the fault. */
    private String reason(Finding finding) {
        return (sentence(finding) + " "
                        + (finding.seenToFail() ? finding.criterion().otherwise() : ""))
                .strip();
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
        Bound bound = criterion.bound();
        String allowed = amount(criterion.measure(), variable, finding.limit());
        if (bound != null) {
            allowed = bound.grows().text(variable)
                    + (observed.basis() == Observed.Basis.TOO_LITTLE_WORK ? "" : ", or up to " + allowed);
        }
        return capitalised(setting + seen(criterion.measure(), variable, observed) + ". Step " + finding.step()
                + " allows " + allowed + ".");
    }

    private String seen(Measure measure, String variable, Observed observed) {
        String amount = amount(measure, variable, observed.value());
        boolean timed = observed.basis() == Observed.Basis.TIME;
        String tenfold = "ten times the " + variable + " takes " + amount + " the " + (timed ? "time" : "work");
        return switch (measure) {
            case GROWTH, GROWTH_OF_MOST ->
                switch (observed.basis()) {
                    case TIME -> tenfold;
                    case TOO_LITTLE_WORK -> "no part of it runs as often as once for each item";
                    case ITSELF ->
                        (observed.line() == 0 ? "its work " : "line " + observed.line() + " ")
                                + like(names.of(observed.value(), observed.size())
                                        .text(variable)) + ": " + tenfold;
                };
            case WORK -> tenfold;
            case WORK_WITH_FLOOR -> (timed ? "" : "with two loop turns added for each item, ") + tenfold;
            case WORK_BELOW_LINEAR ->
                "by its amount and its growth, its " + (timed ? "time" : "work") + " is like " + amount;
            case WORK_BEYOND_LINEAR -> "leaving out a fixed cost for each item, " + tenfold;
            case WORK_PER_DOUBLING -> "doubling " + variable + " adds " + amount + " to each item";
            case WORK_PER_UNIT -> "raising " + variable + " by one adds " + amount + " to each item";
            case MEMORY ->
                "raising " + variable + " by " + (variable.equals("n") ? "a million" : "one") + " takes " + amount
                        + " more memory";
            case BUSIEST_THREAD -> amount + " of its work is done by one thread, or by one at a time";
        };
    }

    private static String amount(Measure measure, String variable, double value) {
        return switch (measure) {
            case GROWTH, GROWTH_OF_MOST, WORK, WORK_WITH_FLOOR, WORK_BEYOND_LINEAR ->
                HumanUnits.rounded(Math.pow(10, value), 3) + " times";
            case WORK_BELOW_LINEAR -> variable + "^" + HumanUnits.rounded(value, 3);
            case WORK_PER_DOUBLING, WORK_PER_UNIT ->
                HumanUnits.rounded(Math.round(Math.max(0, value) * 1000) / 1000.0, 3) + " loop turns";
            case MEMORY -> HumanUnits.bytes(Math.max(0, value) * (variable.equals("n") ? 1e6 : 1));
            case BUSIEST_THREAD -> HumanUnits.share(value);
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
                && Objects.equals(first.bound(), second.bound())
                && first.atMost() == second.atMost();
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
