package dev.thrill.grading.log;

import dev.thrill.grading.Verdict;
import dev.thrill.language.Scale;
import dev.thrill.language.text.Clue;
import dev.thrill.language.text.Listing;
import dev.thrill.scaling.Tuning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every run of one grading. With the problem set it is all that a report is decided from.
 *
 * @param tuning the version of {@link Tuning} that asked for these runs
 * @param refusal why the program was never run, if it was not
 * @param sites what the counts of each run refer to
 * @param clues what a closer look at a failure found. They decide nothing
 * @param retimings made after the report. They decide only its pace
 */
public record RunLog(
        int format,
        int tuning,
        Subject subject,
        @Nullable Refusal refusal,
        @Nullable Worker worker,
        List<Site> sites,
        List<Run> runs,
        @Nullable Calibration calibration,
        @Nullable List<Clue> clues,
        @Nullable List<Retiming> retimings) {

    public static final int FORMAT = 1;

    /**
     * What was graded.
     *
     * @param advice what to add if it fails a case
     * @param listing where each file begins among the lines that the log tells of; null for one file
     * @param toolchain the compiler or interpreter that the worker had, and its version
     */
    public record Subject(
            String problem,
            String problemVersion,
            @Nullable String language,
            String file,
            String advice,
            String seed,
            @Nullable Integer targetStep,
            @Nullable Listing listing,
            @Nullable String toolchain) {
        public Subject(
                String problem,
                String problemVersion,
                @Nullable String language,
                String file,
                String advice,
                String seed,
                @Nullable Integer targetStep,
                @Nullable Listing listing) {
            this(problem, problemVersion, language, file, advice, seed, targetStep, listing, null);
        }

        public Subject(
                String problem,
                String problemVersion,
                @Nullable String language,
                String file,
                String advice,
                String seed,
                @Nullable Integer targetStep) {
            this(problem, problemVersion, language, file, advice, seed, targetStep, null);
        }
    }

    /** A file that could not be taken or compiled. */
    public record Refusal(
            Verdict verdict, String message, @Nullable String compilerOutput) {}

    /** Where it ran. */
    public record Worker(boolean confines, int cores, long memoryBytes, Scale scale) {}

    /** Sites of one line and call that ran equally often in every run are one here. */
    public record Site(int line, String call) {}

    public RunLog(
            int format,
            int tuning,
            Subject subject,
            @Nullable Refusal refusal,
            @Nullable Worker worker,
            List<Site> sites,
            List<Run> runs,
            @Nullable Calibration calibration) {
        this(format, tuning, subject, refusal, worker, sites, runs, calibration, null);
    }

    public RunLog(
            int format,
            int tuning,
            Subject subject,
            @Nullable Refusal refusal,
            @Nullable Worker worker,
            List<Site> sites,
            List<Run> runs,
            @Nullable Calibration calibration,
            @Nullable List<Clue> clues) {
        this(format, tuning, subject, refusal, worker, sites, runs, calibration, clues, null);
    }

    public RunLog with(List<Clue> found) {
        return new RunLog(format, tuning, subject, refusal, worker, sites, runs, calibration, found, retimings);
    }

    public RunLog with(Retiming another) {
        List<Retiming> all = new ArrayList<>(retimings == null ? List.of() : retimings);
        all.add(another);
        return new RunLog(format, tuning, subject, refusal, worker, sites, runs, calibration, clues, all);
    }

    public static RunLog refused(Subject subject, Refusal refusal) {
        return new RunLog(FORMAT, Tuning.VERSION, subject, refusal, null, List.of(), List.of(), null);
    }
}
