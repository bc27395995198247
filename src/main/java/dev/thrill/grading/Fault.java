package dev.thrill.grading;

import dev.thrill.language.Crash;
import dev.thrill.language.Language;
import dev.thrill.sandbox.Ending;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.scaling.Felt;
import java.util.Optional;

/**
 * What went wrong in one run.
 *
 * @param exhausted whether it only ran out of time, memory or threads, which is no failure in a sweep
 */
record Fault(Verdict verdict, String words, boolean exhausted) {

    /** Empty if it ran to its end, whatever it printed. */
    static Optional<Fault> of(Outcome outcome, Language language, Limits limits) {
        if (outcome.succeeded()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (outcome.ending()) {
                    case CPU_LIMIT ->
                        ranOut(
                                Verdict.TIME_LIMIT,
                                "It was still running after " + Felt.time(limits.cpuSeconds())
                                        + " of processor time. Does a loop never end?");
                    case WALL_LIMIT ->
                        ranOut(
                                Verdict.TIME_LIMIT,
                                "It was still waiting after "
                                        + Felt.time(limits.wallSeconds())
                                        + ". Does it sleep, wait for a thread, or leave a thread pool running?");
                    case MEMORY_LIMIT ->
                        ranOut(
                                Verdict.MEMORY_LIMIT,
                                "It used more than " + Felt.bytes((double) limits.memoryBytes()) + " of memory.");
                    case THREAD_LIMIT ->
                        ranOut(Verdict.FORBIDDEN, "It had more than " + Limits.THREADS + " threads at once.");
                    case OUTPUT_LIMIT ->
                        failed(
                                Verdict.OUTPUT_LIMIT,
                                "It printed more than " + Felt.bytes((double) limits.outputBytes())
                                        + ". Print only the answer.");
                    case FILE_LIMIT ->
                        failed(
                                Verdict.OUTPUT_LIMIT,
                                "It wrote more than " + Limits.FILES + " files or "
                                        + Felt.bytes((double) limits.fileBytes()) + " to disk.");
                    case FORBIDDEN ->
                        failed(
                                Verdict.FORBIDDEN,
                                "It tried something that is forbidden here, such as starting another process or using the"
                                        + " network. Threads are allowed.");
                    case EXITED, SIGNALLED -> crashed(outcome, language.diagnose(outcome));
                });
    }

    static Fault failed(Verdict verdict, String words) {
        return new Fault(verdict, words, false);
    }

    private static Fault ranOut(Verdict verdict, String words) {
        return new Fault(verdict, words, true);
    }

    private static Fault crashed(Outcome outcome, Optional<Crash> diagnosed) {
        if (diagnosed.isPresent()) {
            Crash crash = diagnosed.get();
            return crash.outOfMemory()
                    ? ranOut(Verdict.MEMORY_LIMIT, crash.words())
                    : failed(Verdict.RUNTIME_ERROR, crash.words());
        }
        return failed(
                Verdict.RUNTIME_ERROR,
                outcome.ending() == Ending.SIGNALLED
                        ? signal(outcome.status())
                        : "It exited with status " + outcome.status() + ", and only 0 means success.");
    }

    private static String signal(int number) {
        return switch (number) {
            case 4, 5 -> "It ran into an illegal instruction. Does a function end without returning its value?";
            case 6 -> "It aborted: an assertion failed, it called abort, or it damaged its heap.";
            case 7, 11 ->
                "It had a segmentation fault: it used memory that is not its own, as an index past the end of an array"
                        + " or a null pointer does.";
            case 8 -> "It had an arithmetic fault, such as dividing by zero.";
            default -> "It was ended by signal " + number + ".";
        };
    }
}
