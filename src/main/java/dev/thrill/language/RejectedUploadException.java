package dev.thrill.language;

/** An upload is not a source file that we can take. The message tells the student why, and what to do. */
public final class RejectedUploadException extends Exception {
    private static final long serialVersionUID = 1L;

    public RejectedUploadException(String message) {
        super(message);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
