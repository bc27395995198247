package dev.thrill.lecture.reproduce;

import dev.thrill.lecture.timing.Lecture;
import java.util.ArrayList;
import java.util.List;

/** One thing to measure about a problem. */
interface Experiment {

    String title();

    /** Its claim on the budget, against the others'. */
    double weight();

    List<ExperimentResult> perform(Budget budget);

    /** Those that the set declares, in the order in which each can use what the last has found. */
    static List<Experiment> allOf(ExperimentRuns lab) {
        Lecture.Experiments declared = lab.lecture().experiments();
        List<Experiment> experiments = new ArrayList<>();
        if (declared.counts() != null) {
            experiments.add(new CountsExperiment(lab, declared.counts()));
        }
        experiments.add(new TimesExperiment(lab));
        if (declared.segments() != null) {
            experiments.add(new SegmentsExperiment(lab, declared.segments()));
        }
        if (declared.threads() != null) {
            experiments.add(new ThreadsExperiment(lab, declared.threads()));
        }
        if (declared.largeRun() != null) {
            experiments.add(new LargeRunExperiment(lab, declared.largeRun()));
        }
        return experiments;
    }
}
