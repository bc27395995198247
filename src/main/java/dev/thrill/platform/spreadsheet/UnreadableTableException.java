package dev.thrill.platform.spreadsheet;

/** A file that cannot be read as a table. The message names the cause and the cure, for whoever sent it. */
public final class UnreadableTableException extends Exception {
    private static final long serialVersionUID = 1L;

    public UnreadableTableException(String message) {
        super(message);
    }

    public UnreadableTableException(String message, Throwable cause) {
        super(message, cause);
    }
}
