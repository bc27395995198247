package dev.thrill.authoring;

import dev.thrill.sandbox.Printable;
import java.util.Locale;

/** A verification for a terminal. */
public final class VerificationText {
    private static final int MOST_CHARACTERS = 1_000_000;
    private static final String HANGING = "\n" + " ".repeat(21);

    private VerificationText() {}

    public static String of(Verification verification) {
        StringBuilder text = new StringBuilder(verification.problem()).append('\n');
        for (CheckResult finding : verification.findings()) {
            String level = switch (finding.level()) {
                case PASSED -> "ok";
                case NOTE -> "note";
                case FAILED -> "FAIL";
            };
            text.append(String.format(Locale.ROOT, "  %-5s %-12s ", level, finding.topic()))
                    .append(finding.text().replace("\n", HANGING))
                    .append('\n');
        }
        text.append('\n').append(CurveText.of(verification.curves()));
        Proposal proposal = verification.proposal();
        if (proposal != null) {
            text.append("\nProposed for problem.yaml (--adopt writes it into the steps that have no criteria):\n\n")
                    .append(proposal.yaml());
        }
        text.append('\n')
                .append(verification.problem())
                .append(verification.passed() ? " is verified.\n" : " is not ready for students.\n");
        return Printable.of(text.toString().replace("\n\n\n", "\n\n"), MOST_CHARACTERS);
    }
}
