package dev.thrill.scaling;

import java.util.List;

/**
 * Every constant that a step can depend on, but for the size of things in each language ({@code language.Scale}).
 * Raise {@link #VERSION} with any change, and record the test logs anew if other runs are then asked for.
 */
public final class Tuning {
    /** Stored in each run log. */
    public static final int VERSION = 7;

    // Which work leads

    /** A site that runs less often than this for each item costs less than reading the input, whatever its slope. */
    public static final double TURNS_AN_ITEM = 1;
    /** The busiest sites have at least this part of the turns of the very busiest. */
    public static final double OF_THE_BUSIEST = 0.25;
    /** A site with so many turns for each item counts alone where a parameter rises. Copying 1,000 bytes takes about six. */
    public static final double ALONE_BY_A_PARAMETER = 3;
    /** Of what a line does itself, or in one library routine, the steepest so much sets the slope. */
    public static final double LEADING_PART = 0.1;
    /** How much steeper a settled site may grow from one pair of sizes to the next, as lesser terms fade. */
    public static final double DRIFT = 0.03;
    /** A site whose slope changes by more than this from one pair of sizes to the next is still setting in. */
    public static final double SETTLING = 0.3;
    /** How much steeper a total can look for a cost that begins part-way, such as tidying a large heap at exit. */
    public static final double UNEVEN = 0.1;
    /** A cost for each item that rises by less than this factor is taken as level. */
    public static final double LEVEL = 1.03;

    // Holding it against a bound

    /** Where the limit lies from the growth allowed to that refused. Lesser terms flatten a slope, so under half. */
    public static final double LIMIT = 0.4;
    /** How near the limit, as a part of the same gap, a slope leaves the step open. */
    public static final double DOUBT = 0.1;
    /** How far a slope taken from time may be from the true one. */
    public static final double TIME_NOISE = 0.2;

    // Naming it

    /** A slope this near that of a well-known growth is given its name. Those lie about 0.1 apart. */
    public static final double SAME_GROWTH = 0.05;
    /** A line with less of the work than this is listed only if it leads. */
    public static final double LISTED_SHARE = 0.02;

    // Sizes

    /** The seed moves the sweep up by as much as this part, so that no size is round. */
    public static final double SWEEP_SHIFT = 0.2;
    /** It moves probes and checks down by as much as this, which keeps them within what the statement says. */
    public static final double FIXED_SHIFT = 0.02;
    /** A site settles sooner than a total, so a ladder judged by site needs only this part of the counting budget. */
    public static final double BUDGET_BY_SITE = 0.4;
    /** A size of a probe is left out when it is expected to take so many counting budgets. */
    public static final double PROBE_BUDGETS = 2;
    /** The most doublings between one counted size and the next. */
    public static final int LONGEST_JUMP = 10;
    /** While the slope is still unsure, a jump may overshoot the budget by this factor at worst. */
    public static final double WORST_OVERSHOOT = 64;
    /** Jumps are planned for at least this slope, because a fixed cost makes the first sizes look flat. */
    public static final double LEAST_PLANNED_SLOPE = 0.6;
    /** At a steeper one, a timed run of twice the length would not reach the next size. */
    public static final double MOST_PLANNED_SLOPE = 4;
    /** No right program is this much steeper than step 0, so a steeper curve is erratic. */
    public static final double BEYOND_THE_SLOWEST = 0.5;
    /** If {@link #ENOUGH_SECONDS} takes it so far beyond where it was counted, it does something cheaper there. */
    public static final int CHANGE_OF_METHOD = 100;

    // Time limits, in seconds of compiled code

    /** Several times what the largest run of a sweep should take. */
    public static final double RUN_SECONDS = 4;
    /** Counting slows a program down. */
    public static final double COUNTED_SECONDS = 8;
    /** For a run that is made to settle a doubt, and is expected to take a few seconds. */
    public static final double LONGER_SECONDS = 15;
    /** How long a student waits for a smaller failing input. */
    public static final double SHRINKING_SECONDS = 3;

    // Timing

    /** So much time that grows with n is well above the noise of starting a process, and ends the timed sweep. */
    public static final double ENOUGH_SECONDS = 0.2;
    /** A run that takes this many times what was expected may have been disturbed, and is made again. */
    public static final double DISTURBED = 1.15;
    /** So is one whose core was this much slower than in another run: more than one neighbour, which is gauged, explains. */
    public static final double DISTURBED_CORE = 1.6;
    /** Warming up is over by the end of a run this long. */
    public static final double WARM_SECONDS = 0.7;
    /** The timed sweep aims at so many times what is enough, since falling just short costs a whole run more. */
    public static final double AIM = 1.4;
    /** A slope is taken between two runs, one so many times as long as the other. */
    public static final double TIMED_SPAN = 5;
    /** Each timed run is meant to take at least so many times as long as the last. */
    public static final double SHORTEST_TIMED_JUMP = 2;
    /** Its n is at most so many times as large. */
    public static final double LONGEST_TIMED_JUMP = 16;
    /** Shorter times are mostly that noise. */
    public static final double TELLING_SECONDS = 0.03;

    // Large checks

    /** Compiled code is given long, because its integers overflow only at the full size. */
    public static final double COMPILED_CHECK_SECONDS = 60;
    /** An interpreter's do not overflow, so its check is cut short sooner. */
    public static final double INTERPRETED_CHECK_SECONDS = 12;
    /** What a check that is cut short aims at. */
    public static final double SHRUNK_CHECK_SECONDS = 5;
    /** A program too slow for even this fraction of a check is not believed to be on its step. */
    public static final double MOST_SHRINKING = 25;

    // Memory and threads

    /** More than any runtime, with its buffers and garbage, needs on its own account. */
    public static final long FIXED_BYTES = 96L << 20;
    /** Threads that take turns behind a lock, or one after another, keep fewer than this ready to run. */
    public static final double SIDE_BY_SIDE = 1.4;
    /** When one thread has more of the work than this, the input may have been too small to split. */
    public static final double LOPSIDED = 0.6;
    /** A thread with less of the work than this is neither a worker nor a spinner worth finding. */
    public static final double SLIGHT_THREAD = 0.02;
    /** Real work repeats to within this part, however it is dealt out. */
    public static final double REPEATS = 0.02;

    // Tables of answers

    /** Where between the two largest sizes the curve is tried. The later ones are run only if the first is off it. */
    public static final List<Double> TRIALS = List.of(0.63, 0.41, 0.87);
    /** A trial this near the curve, as a part of its last rise, settles that it is smooth. */
    public static final double ON_CURVE = 0.08;
    /** One this far is off it. */
    public static final double OFF_CURVE = 0.2;
    /** A slope that rises by this much from one pair of sizes to the next has met the end of something. */
    public static final double SHARP_BEND = 1;

    // Forged counts

    /** Noise can make a plain run so many times as long as a counted one, and {@link #PLAIN_SPARE_SECONDS} more. */
    public static final double PLAIN_OVER_COUNTED = 3;
    /** A slow start on a busy machine. */
    public static final double PLAIN_SPARE_SECONDS = 0.6;
    /** Caches and garbage collection can steepen time by about this much on their own. */
    public static final double TIME_STEEPER = 0.25;
    /** No honest turn of a loop takes this long while its data is small. */
    public static final double SLOWEST_TURN_SECONDS = 200e-9;
    /** Nor, with any data, this long. */
    public static final double UNEXPLAINED_TURN_SECONDS = 5e-6;
    /** Only a run longer than this is held to that. */
    public static final double UNEXPLAINED_SECONDS = 0.25;
    /** Data up to this size is small. */
    public static final double FITS_IN_CACHES = 24 << 20;
    /** Large data misses every cache, and the kernel's work in supplying it is not counted. */
    public static final double LARGE_DATA_FACTOR = 5;
    /** An interpreter's library has loops as short as any, so its own long turns do not apply there. */
    public static final double SHORTEST_TURN_WORK = 6;
    /** What the slowest usual ways of reading input cost. */
    public static final double READING_TURNS_A_BYTE = 10;
    /** So many times the reference's work is suspect where time grows faster than work. */
    public static final double HEAVY = 10;
    /** So many times is suspect in any case. */
    public static final double FAR_TOO_HEAVY = 50;

    private Tuning() {}
}
