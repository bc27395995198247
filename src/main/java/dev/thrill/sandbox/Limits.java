package dev.thrill.sandbox;

/** What one run may use. */
public record Limits(double cpuSeconds, double wallSeconds, long memoryBytes, long outputBytes, long fileBytes) {
    public static final long MIB = 1 << 20;
    public static final int THREADS = 256;
    public static final int FILES = 256;

    /** Wall time is generous, so that only a program that waits runs into it. */
    public static Limits of(double cpuSeconds, long memoryBytes) {
        return new Limits(cpuSeconds, 3 * cpuSeconds + 5, memoryBytes, 8 * MIB, 16 * MIB);
    }

    public Limits withWall(double seconds) {
        return new Limits(cpuSeconds, seconds, memoryBytes, outputBytes, fileBytes);
    }

    public Limits withMemory(long bytes) {
        return new Limits(cpuSeconds, wallSeconds, bytes, outputBytes, fileBytes);
    }

    public Limits withOutput(long bytes) {
        return new Limits(cpuSeconds, wallSeconds, memoryBytes, bytes, fileBytes);
    }

    public Limits withFiles(long bytes) {
        return new Limits(cpuSeconds, wallSeconds, memoryBytes, outputBytes, bytes);
    }
}
