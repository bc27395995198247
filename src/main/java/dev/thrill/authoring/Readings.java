package dev.thrill.authoring;

import dev.thrill.scaling.Measurement;
import java.util.List;
import java.util.OptionalDouble;

/** What the references measure, by step. A reading is taken when it is first asked for. */
interface Readings {
    /** Empty when the reference is too slow there, or does too little, for the measure to be taken. */
    OptionalDouble value(int step, Gauge gauge);

    /** Its work on the sweep, by rising n. */
    List<Measurement> curve(int step);
}
