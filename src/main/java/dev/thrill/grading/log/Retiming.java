package dev.thrill.grading.log;

import dev.thrill.scaling.Gauge;
import java.util.List;

/**
 * One more timing of a program whose report is out. Any worker may make it, so it carries that worker's reference.
 *
 * @param runs two on a tiny input, and then the one that is timed
 * @param referenceSeconds what the step's reference takes there at the size of the pace, without start-up
 * @param gauge that time is for a core that gives this reading
 */
public record Retiming(List<Run> runs, double referenceSeconds, Gauge gauge) {
    /**
     * What deciding asks for next.
     *
     * @param seed draws its inputs
     * @param referenceSize the size at which the pace is taken
     */
    public record Plan(List<Request> requests, long seed, int step, long referenceSize) {}

    public boolean passed() {
        return runs.stream().allMatch(Run::passed);
    }

    public List<Run> startUps() {
        return runs.subList(0, runs.size() - 1);
    }

    public Run timed() {
        return runs.get(runs.size() - 1);
    }
}
