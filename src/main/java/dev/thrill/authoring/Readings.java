package dev.thrill.authoring;

import dev.thrill.problem.Criterion;
import dev.thrill.scaling.Finding;
import dev.thrill.scaling.Measurement;
import dev.thrill.scaling.Observed;
import java.util.List;
import java.util.Optional;

/** What the references measure, by step. A reading is taken when it is first asked for. */
interface Readings {
    /** Empty when the reference is too slow there, or does too little, for the measure to be taken. */
    Optional<Observed> observe(int step, Gauge gauge);

    /** Its work on the sweep, by rising n. */
    List<Measurement> curve(int step);

    default Reading against(int step, Criterion criterion) {
        return new Reading(
                new Finding(step, criterion, observe(step, Gauge.of(criterion)).orElse(null)));
    }

    default boolean admit(int step, Criterion criterion) {
        Reading reading = against(step, criterion);
        return reading.value() <= reading.limit() - reading.margin();
    }

    default boolean keepOut(int step, Criterion criterion) {
        Reading reading = against(step, criterion);
        return reading.value() >= reading.limit() + reading.margin();
    }

    /** A reference's value beside a criterion's limit. One that was not taken is NaN, and is on neither side. */
    record Reading(Finding finding) {
        double value() {
            Observed observed = finding.observed();
            return observed == null ? Double.NaN : observed.value();
        }

        double limit() {
            return finding.limit();
        }

        /** How far a reference must stay from the limit. */
        double margin() {
            return Math.max(finding.doubt(), Gauge.of(finding.criterion()).leastMargin(limit()));
        }

        String text() {
            return Gauge.of(finding.criterion()).description()
                    + (Double.isNaN(value()) ? " could not be measured" : " is " + Gauge.figure(value()));
        }
    }
}
