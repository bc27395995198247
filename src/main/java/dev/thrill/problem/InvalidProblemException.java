package dev.thrill.problem;

/** A problem set cannot be used. The message tells its author which file is at fault, and why. */
public final class InvalidProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InvalidProblemException(String message) {
        super(message);
    }

    public InvalidProblemException(String message, Throwable cause) {
        super(message, cause);
    }
}
