package dev.thrill.submission.student;

import dev.thrill.grading.Scaling;
import dev.thrill.scaling.Explanation;
import dev.thrill.scaling.HumanUnits;
import dev.thrill.scaling.LineWork;
import java.util.Optional;
import java.util.stream.Stream;

/** Says what became, in a later attempt, of the line that led an earlier one. */
final class LeadingLineFate {
    private LeadingLineFate() {}

    /** Empty unless both reports tell of their lines. */
    static Optional<String> between(AttemptComparison.Side first, AttemptComparison.Side second, SourceDiff diff) {
        Scaling before = first.scaling();
        if (before == null || before.leadingLines().isEmpty() || second.lines().isEmpty()) {
            return Optional.empty();
        }
        LineWork led = before.leadingLines().get(0);
        int listed = first.listing().listed(led.file(), led.line());
        String fate = diff.rows().stream()
                .filter(row ->
                        !row.changed() && row.first() != null && row.first().number() == listed)
                .flatMap(row -> Stream.ofNullable(row.second()))
                .findFirst()
                .map(kept -> second.listing().inWords("It is line " + kept.number()) + " of the second, where it "
                        + Optional.ofNullable(second.work(kept.number()))
                                .map(LeadingLineFate::does)
                                .orElse("does little of the work")
                        + ".")
                .orElse("That line is gone from the second, or has changed.");
        return Optional.of(first.listing().inWords("Line " + listed) + " of the first " + does(led) + ". " + fate);
    }

    private static String does(LineWork line) {
        return "does " + HumanUnits.share(line.share()) + " of the work and " + Explanation.like(line.growth());
    }
}
