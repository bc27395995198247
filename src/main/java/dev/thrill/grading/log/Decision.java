package dev.thrill.grading.log;

import dev.thrill.grading.ProvisionalStep;
import dev.thrill.scaling.Measurement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What deciding makes of a run log: an answer, or else the runs that it needs next.
 *
 * @param later runs that it will need after those, and whose time it will not use
 * @param soFar the measurements that the log already gives
 * @param provisionalStep the step as far as the log shows it, while a report still needs runs
 */
public record Decision<T>(
        @Nullable T answer,
        List<Request> needs,
        List<Request> later,
        List<Measurement> soFar,
        @Nullable ProvisionalStep provisionalStep) {
    public Decision(@Nullable T answer, List<Request> needs, List<Measurement> soFar) {
        this(answer, needs, List.of(), soFar, null);
    }
}
