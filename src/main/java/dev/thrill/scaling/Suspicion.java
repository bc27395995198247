package dev.thrill.scaling;

import dev.thrill.problem.Growth;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Holds counts, which are made inside a program's own process, against what is seen from outside it. */
public final class Suspicion {

    private Suspicion() {}

    /** A program's work over its reference's, allowing for the slow ways of reading input that students are taught. */
    public static double heaviness(double turns, double referenceTurns, long inputBytes) {
        return turns / (referenceTurns + Tuning.READING_TURNS_A_BYTE * inputBytes);
    }

    /** The most that noise can make of a plain run, when the same input was counted in this time. */
    public static double longestPlain(double countedSeconds) {
        return Tuning.PLAIN_OVER_COUNTED * countedSeconds + Tuning.PLAIN_SPARE_SECONDS;
    }

    /** Counting only ever slows a program, so a plain run that is far slower did something else. */
    public static Optional<String> slowerUncounted(double plainSeconds, double countedSeconds) {
        return plainSeconds > longestPlain(countedSeconds)
                ? Optional.of("On one input it took at least " + HumanUnits.time(plainSeconds) + " in a plain run but "
                        + HumanUnits.time(countedSeconds)
                        + " while its work was counted, so the two runs did different things.")
                : Optional.empty();
    }

    /**
     * Whether its time belies the step that its counts gave it. That step may rest on one steep line among much flat
     * work, so time that grows as the step does belies nothing.
     */
    public static Optional<String> timeOutgrowsWork(Curve curve, Growth ofStep, double workPerTurn, double heaviness) {
        List<Point> work = curve.work();
        OptionalDouble timeSlope = curve.timeSlope();
        if (work.size() < 2 || curve.seconds().isEmpty()) {
            return Optional.empty();
        }
        Point top = curve.seconds().get(curve.seconds().size() - 1);
        double secondsEachTurn =
                top.y() / (Slopes.at(work, top.x()) / Math.min(workPerTurn, Tuning.SHORTEST_TURN_WORK));
        List<Point> memory = curve.memory();
        boolean small = !memory.isEmpty()
                && memory.get(memory.size() - 1).y() - memory.get(0).y() < Tuning.FITS_IN_CACHES;
        double explained = Math.max(Slopes.of(work), ofStep.slopeAt(top.x()));
        boolean steeper = timeSlope.isPresent() && timeSlope.getAsDouble() > explained + Tuning.TIME_STEEPER;
        if (steeper
                && (secondsEachTurn > Tuning.SLOWEST_TURN_SECONDS * (small ? 1 : Tuning.LARGE_DATA_FACTOR)
                        || (small && heaviness > Tuning.HEAVY))) {
            return Optional.of("Its time grows like n^" + HumanUnits.rounded(timeSlope.getAsDouble(), 3)
                    + " but its counted work like n^" + HumanUnits.rounded(Slopes.of(work), 3) + ".");
        }
        return top.y() > Tuning.UNEXPLAINED_SECONDS && secondsEachTurn > Tuning.UNEXPLAINED_TURN_SECONDS
                ? Optional.of("It took far longer than its counted work can explain.")
                : Optional.empty();
    }

    /** Needless work that grows slowly can hide real work that grows fast, at the sizes that can be measured. */
    public static Optional<String> padded(double heaviness) {
        return heaviness > Tuning.FAR_TOO_HEAVY
                ? Optional.of("It does " + HumanUnits.large(heaviness)
                        + " times the work of its step's reference. Check that needless work does not hide its growth.")
                : Optional.empty();
    }

    /** Whether three points lie on no rising curve of at least this slope. */
    public static boolean isFlat(List<Point> three, double leastSlope) {
        return Slopes.ofDifferences(three).isEmpty() || Slopes.of(three) < leastSlope;
    }

    /** How far a point between the upper two of three lies off their curve, as a part of the rise between those two. */
    public static double offCurve(List<Point> three, Point between) {
        Point low = three.get(1);
        Point high = three.get(2);
        double power = Slopes.of(three);
        double expected = (Math.pow(between.x(), power) - Math.pow(low.x(), power))
                / (Math.pow(high.x(), power) - Math.pow(low.x(), power));
        return Math.abs((between.y() - low.y()) / (high.y() - low.y()) - expected);
    }
}
