package dev.thrill.lecture.reproduce;

import dev.thrill.lecture.timing.Lecture;
import dev.thrill.lecture.timing.LectureFile;
import dev.thrill.lecture.timing.ProgramTimer;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.HumanUnits;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The findings of some problem sets' experiments, made on this machine within one budget of time. */
public record Reproduction(List<Chapter> chapters, String machine, LocalDate date, String budget, String spent) {

    /**
     * The findings about one problem.
     *
     * @param source where the published figures come from
     * @param disagreements each run whose answer differed from an earlier one's at the same size
     */
    public record Chapter(
            String title, @Nullable String source, List<ExperimentResult> findings, List<String> disagreements) {}

    public static Reproduction perform(List<Problem> problems, double seconds, Consumer<String> progress) {
        long began = System.nanoTime();
        List<ExperimentRuns> labs = new ArrayList<>();
        try {
            problems.forEach(problem -> labs.add(new ExperimentRuns(problem, progress)));
            List<Chapter> chapters = chapters(labs, Budget.of(seconds), progress);
            return new Reproduction(
                    chapters,
                    thisMachine(),
                    LocalDate.now(ZoneId.systemDefault()),
                    HumanUnits.rounded(seconds, 6) + " seconds",
                    HumanUnits.time((System.nanoTime() - began) / 1e9));
        } finally {
            labs.forEach(ExperimentRuns::close);
        }
    }

    public static boolean isDeclaredBy(Problem problem) {
        return !LectureFile.of(problem).experiments().equals(Lecture.Experiments.NONE);
    }

    public List<String> disagreements() {
        return chapters.stream()
                .flatMap(chapter -> chapter.disagreements().stream())
                .toList();
    }

    private static List<Chapter> chapters(List<ExperimentRuns> labs, Budget budget, Consumer<String> progress) {
        double weightLeft = labs.stream()
                .flatMap(lab -> Experiment.allOf(lab).stream())
                .mapToDouble(Experiment::weight)
                .sum();
        List<Chapter> chapters = new ArrayList<>();
        for (ExperimentRuns lab : labs) {
            List<ExperimentResult> findings = new ArrayList<>();
            for (Experiment experiment : Experiment.allOf(lab)) {
                Budget share = budget.share(experiment.weight() / weightLeft);
                progress.accept(lab.problem().name() + ": " + experiment.title() + " (up to "
                        + HumanUnits.time(share.secondsLeft()) + ")");
                findings.addAll(experiment.perform(share));
                weightLeft -= experiment.weight();
            }
            chapters.add(new Chapter(lab.problem().title(), lab.lecture().source(), findings, lab.disagreements()));
        }
        return chapters;
    }

    private static String thisMachine() {
        return System.getProperty("os.name") + " on " + System.getProperty("os.arch") + ", " + ProgramTimer.CORES
                + (ProgramTimer.CORES == 1 ? " core, " : " cores, ")
                + HumanUnits.bytes((double) ProgramTimer.installedMemory()) + ", Java "
                + System.getProperty("java.version");
    }
}
