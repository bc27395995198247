package dev.thrill.lecture.stage;

import dev.thrill.scaling.Predictor;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How many times quicker one program was than another on the same input. */
public record SpeedUp(Entrant winner, HeatEntry over, double times, Basis basis) {
    /** Below this, the difference between two single runs may be noise. */
    private static final double NOTABLE = 1.2;

    public enum Basis {
        MEASURED,
        /** The slower time is a forecast. */
        FORECAST,
        /** The quicker run was too short to time, or the slower one was stopped with no forecast. */
        AT_LEAST
    }

    /** The quickest lane to finish, against the slowest other lane or else the rival. */
    static @Nullable SpeedUp of(List<HeatEntry> lanes, @Nullable HeatEntry rival) {
        Optional<HeatEntry> winner = lanes.stream()
                .filter(lane -> lane.status() == HeatEntry.Status.DONE)
                .min(Comparator.comparingDouble(SpeedUp::length));
        HeatEntry slowest = lanes.size() > 1
                ? lanes.stream()
                        .max(Comparator.comparingDouble(SpeedUp::length))
                        .orElseThrow()
                : rival;
        if (winner.isEmpty() || slowest == null) {
            return null;
        }
        double quick = length(winner.get());
        double times = length(slowest) / Math.max(quick, Predictor.MEASURABLE_SECONDS);
        Basis basis = quick < Predictor.MEASURABLE_SECONDS || slowest.total() == null
                ? Basis.AT_LEAST
                : slowest.status() == HeatEntry.Status.DONE ? Basis.MEASURED : Basis.FORECAST;
        return times < NOTABLE ? null : new SpeedUp(winner.get().entrant(), slowest, times, basis);
    }

    private static double length(HeatEntry lane) {
        Double total = lane.total();
        if (total != null) {
            return total;
        }
        return lane.status() == HeatEntry.Status.STOPPED && lane.seconds() != null ? lane.seconds() : 0;
    }
}
