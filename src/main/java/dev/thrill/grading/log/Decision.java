package dev.thrill.grading.log;

import dev.thrill.scaling.Measurement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What deciding makes of a run log: an answer, or else the runs that it needs next.
 *
 * @param soFar the measurements that the log already gives
 */
public record Decision<T>(@Nullable T answer, List<Request> needs, List<Measurement> soFar) {}
