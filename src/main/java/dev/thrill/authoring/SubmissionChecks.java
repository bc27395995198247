package dev.thrill.authoring;

import dev.thrill.grading.Grader;
import dev.thrill.grading.GradingListener;
import dev.thrill.grading.GradingRequest;
import dev.thrill.grading.JudgeException;
import dev.thrill.grading.Report;
import dev.thrill.grading.Verdict;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemFolders;
import dev.thrill.problem.Step;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Grades the programs under {@code submissions/VERDICT} as a student's would be. */
final class SubmissionChecks {
    private static final String TOPIC = "submissions";
    private static final int MOST_PROGRAMS = 100;
    private static final Pattern NAMED_STEP = Pattern.compile("accepted/step(\\d{1,2})\\D.*");
    private static final List<Verdict> VERDICTS = Arrays.stream(Verdict.values())
            .filter(verdict -> verdict != Verdict.JUDGE_ERROR)
            .toList();

    private final Problem problem;
    private final Grader grader;
    private final Verifier.Options options;
    private final Consumer<String> progress;

    SubmissionChecks(Problem problem, Grader grader, Verifier.Options options, Consumer<String> progress) {
        this.problem = problem;
        this.grader = grader;
        this.options = options;
        this.progress = progress;
    }

    List<CheckResult> run() throws IOException {
        Map<String, Path> programs = ProblemFolders.filesUnder(problem.folder().resolve("submissions"));
        if (programs.size() > MOST_PROGRAMS) {
            return List.of(CheckResult.failed(TOPIC, "There are more than " + MOST_PROGRAMS + " of them."));
        }
        List<CheckResult> findings = new ArrayList<>();
        if (options.thorough()) {
            for (Step step : problem.steps()) {
                Path file = step.reference();
                findings.add(judge(String.valueOf(file.getFileName()), file, Verdict.ACCEPTED, step.number()));
            }
        }
        programs.forEach((path, file) -> findings.add(check(path, file)));
        return findings;
    }

    private CheckResult check(String path, Path file) {
        // ICPC packages spell their folders with underscores, and two of them in their own way.
        String folder = path.substring(0, Math.max(0, path.indexOf('/')))
                .replace('_', '-')
                .replace("run-time", "runtime")
                .replace("-exceeded", "");
        Optional<Verdict> expected =
                VERDICTS.stream().filter(verdict -> verdict.id().equals(folder)).findFirst();
        if (expected.isEmpty()) {
            List<String> folders = VERDICTS.stream().map(Verdict::id).toList();
            return CheckResult.failed(TOPIC, path + " must be in a folder named " + String.join(", ", folders) + ".");
        }
        Optional<String> missing = Programs.missingTool(file);
        if (missing.isPresent()) {
            return CheckResult.note(TOPIC, path + " was left out. " + missing.get());
        }
        Matcher named = NAMED_STEP.matcher(path);
        return judge(path, file, expected.get(), named.matches() ? Integer.valueOf(named.group(1)) : null);
    }

    private CheckResult judge(String name, Path file, Verdict expected, @Nullable Integer step) {
        progress.accept("Grading " + name);
        try {
            Report report = grade(new GradingRequest(problem, Programs.upload(file), null, options.seed()), expected);
            if (report.verdict() != expected) {
                return CheckResult.failed(
                        TOPIC,
                        name + " gets " + report.verdict().id() + ", not " + expected.id() + ". "
                                + (report.verdict() == Verdict.ACCEPTED
                                        ? "Add a case or a check that it fails"
                                                + (problem.comparison().checker() == null
                                                        ? "."
                                                        : ", or mend the checker.")
                                        : report.message() + Programs.detail(report.failure())));
            }
            if (report.step() == null) {
                String outcome = expected == Verdict.ACCEPTED ? "answers the cases rightly" : "gets " + expected.id();
                return CheckResult.passed(TOPIC, name + " " + outcome + ".");
            }
            return placement(name, report, step);
        } catch (JudgeException e) {
            return Programs.fault(TOPIC, name + " cannot be graded. ", e);
        }
    }

    /** The cases alone settle most verdicts, in a fraction of the time. */
    private Report grade(GradingRequest request, Verdict expected) {
        if (expected == Verdict.ACCEPTED && options.thorough()) {
            return grader.grade(request, GradingListener.SILENT);
        }
        Report quick = grader.check(request, GradingListener.SILENT);
        boolean settled = quick.verdict() != Verdict.ACCEPTED || expected == Verdict.ACCEPTED;
        return settled ? quick : grader.measure(request, GradingListener.SILENT);
    }

    private static CheckResult placement(String name, Report report, @Nullable Integer expected) {
        String landing = name + " lands on step " + report.step();
        if (expected != null && !expected.equals(report.step())) {
            return CheckResult.failed(TOPIC, landing + ", not " + expected + ". " + report.message());
        }
        return report.needsReview()
                ? CheckResult.note(
                        TOPIC,
                        landing + ", but would go to a tutor, with the steps " + report.stepRange() + " open. "
                                + String.join(" ", report.flags()))
                : CheckResult.passed(TOPIC, landing + ".");
    }
}
