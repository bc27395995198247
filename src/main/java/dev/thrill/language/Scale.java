package dev.thrill.language;

/**
 * How large things are in one language.
 *
 * @param workPerTurn roughly the work of one turn of a short loop
 * @param countingBudget the work at which a counted sweep has grown far enough
 * @param memoryNoise the bytes by which peak memory can change for no reason of the program's
 * @param slowness how many times longer than compiled code it is allowed to take
 * @param sensitivity how much a neighbour on its core holds up a program that seldom divides, as {@code Gauge} takes it
 * @param instructionsPerWork roughly how many the processor executes for each unit of work; 0 in older logs
 * @param steady whether a program runs at full speed from its start, with no compiling on the way; false in older logs
 */
public record Scale(
        double workPerTurn,
        double countingBudget,
        long memoryNoise,
        double slowness,
        double sensitivity,
        double instructionsPerWork,
        boolean steady) {
    public Scale withSensitivity(double other) {
        return new Scale(workPerTurn, countingBudget, memoryNoise, slowness, other, instructionsPerWork, steady);
    }
}
