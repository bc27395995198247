package dev.thrill.cli;

/** A command cannot do what was asked. Its message is printed alone, and the exit status is 2. */
public final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CommandException(String message) {
        super(message);
    }

    public CommandException(String message, Throwable cause) {
        super(message, cause);
    }
}
