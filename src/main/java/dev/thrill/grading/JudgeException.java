package dev.thrill.grading;

/** Grading failed through a fault of the host or the problem set. It never counts against the student. */
public final class JudgeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public JudgeException(String message) {
        super(message);
    }

    public JudgeException(String message, Throwable cause) {
        super(message, cause);
    }
}
