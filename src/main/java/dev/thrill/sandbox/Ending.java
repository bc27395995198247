package dev.thrill.sandbox;

/** How a run ended. The supervisor prints these names. */
public enum Ending {
    EXITED,
    SIGNALLED,
    CPU_LIMIT,
    WALL_LIMIT,
    MEMORY_LIMIT,
    OUTPUT_LIMIT,
    FILE_LIMIT,
    THREAD_LIMIT,
    FORBIDDEN
}
