package dev.thrill.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.problem.Home;
import dev.thrill.problem.ProblemSets;
import dev.thrill.sandbox.Sandbox;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShippedSetsTest {
    static List<String> names() {
        return ProblemSets.names(Home.installation());
    }

    /** A note would mean that a program was left out or that a step lacks its hint. */
    @ParameterizedTest
    @MethodSource("names")
    void passesVerificationWithoutANote(String name) throws IOException {
        Verification verification = new Verifier(Sandbox.confined(), Verifier.Options.USUAL, activity -> {})
                .verify(Home.installation(), name);

        assertThat(verification.findings())
                .as(VerificationText.of(verification))
                .allMatch(finding -> finding.level() == CheckResult.Level.PASSED);
        assertThat(verification.curves())
                .hasSameSizeAs(ProblemSets.named(name).steps())
                .allMatch(curve -> curve.measurements().size() >= 2);
    }
}
