package dev.thrill.sandbox;

/** The host could not run something. It is never the program's fault. */
public final class SandboxException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SandboxException(String message) {
        super(message);
    }

    public SandboxException(String message, Throwable cause) {
        super(message + ": " + cause.getMessage(), cause);
    }
}
