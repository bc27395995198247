package dev.thrill.lecture.timing;

/** A run cannot be made as it was asked for. The message is written for the lecturer. */
public final class RunException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RunException(String message) {
        super(message);
    }

    public RunException(String message, Throwable cause) {
        super(message, cause);
    }
}
