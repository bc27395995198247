package dev.thrill.authoring;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.thrill.grading.Scaling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What verifying one problem set found.
 *
 * @param curves each reference's work on the sweep; none if verification ended before they were measured
 */
public record Verification(
        String problem,
        List<CheckResult> findings,
        List<Scaling.Curve> curves,
        @Nullable Proposal proposal) {

    public static Verification of(String problem, List<CheckResult> findings) {
        return new Verification(problem, List.copyOf(findings), List.of(), null);
    }

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public boolean passed() {
        return findings.stream().noneMatch(CheckResult::isFailure);
    }
}
