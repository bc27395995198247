package dev.thrill.platform.web;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request that will not be served, with a reason written for the person who made it. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final @Nullable Duration retryAfter;

    private Refusal(int status, String reason, @Nullable Duration retryAfter) {
        super(reason, null, false, false);
        this.status = status;
        this.retryAfter = retryAfter;
    }

    public static Refusal of(int status, String reason) {
        return new Refusal(status, reason, null);
    }

    public static Refusal badRequest(String reason) {
        return of(400, reason);
    }

    public static Refusal unauthorized(String reason) {
        return of(401, reason);
    }

    public static Refusal forbidden(String reason) {
        return of(403, reason);
    }

    public static Refusal notFound(String reason) {
        return of(404, reason);
    }

    public static Refusal conflict(String reason) {
        return of(409, reason);
    }

    public static Refusal tooLarge(String reason) {
        return of(413, reason);
    }

    public static Refusal tooMany(String reason, Duration retryAfter) {
        return new Refusal(429, reason, retryAfter);
    }

    public int status() {
        return status;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }
}
