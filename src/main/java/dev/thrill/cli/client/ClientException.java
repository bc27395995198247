package dev.thrill.cli.client;

import dev.thrill.sandbox.Printable;

/** The server refused, or could not be reached. The message is for the person at the terminal. */
public final class ClientException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int NO_ANSWER = 0;
    private static final int MAX_LENGTH = 2_000;

    private final int status;

    public ClientException(String message) {
        this(NO_ANSWER, message);
    }

    ClientException(int status, String message) {
        super(Printable.of(message, MAX_LENGTH));
        this.status = status;
    }

    int status() {
        return status;
    }

    /** Whether asking again may work, as it does once a server has restarted. */
    boolean mayPass() {
        return status == NO_ANSWER || status == 429 || status >= 500;
    }
}
