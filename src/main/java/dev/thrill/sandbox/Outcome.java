package dev.thrill.sandbox;

import java.util.Map;

/**
 * What a run used and left. The figures are taken from outside; the bytes are the program's and are not to be trusted.
 *
 * @param status the exit status, or the signal's number
 * @param peakBytes 0 when unknown
 * @param runnableThreads how many threads were ready to run at once, on average, if the job watched them; else 0
 * @param dividingNanos how long that job of {@code gauge.h} took on its core, if a watched thread ran alone; else 0
 * @param formattingNanos the same for the other job
 * @param output empty when the job sent it to a file
 * @param errorOutput its start and its end, if it was long
 * @param kept those of the files asked for that the program made
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along and never compared.
public record Outcome(
        Ending ending,
        int status,
        double cpuSeconds,
        double wallSeconds,
        long peakBytes,
        double runnableThreads,
        long dividingNanos,
        long formattingNanos,
        byte[] output,
        String errorOutput,
        Map<String, byte[]> kept) {

    public boolean succeeded() {
        return ending == Ending.EXITED && status == 0;
    }
}
