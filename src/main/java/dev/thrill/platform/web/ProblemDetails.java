package dev.thrill.platform.web;

import jakarta.ws.rs.core.Response;

/** An error as RFC 9457 lays it out. */
public record ProblemDetails(String type, String title, int status, String detail) {
    public static final String MEDIA_TYPE = "application/problem+json";

    static ProblemDetails of(Refusal refusal) {
        Response.Status known = Response.Status.fromStatusCode(refusal.status());
        String title = known == null ? "Error" : known.getReasonPhrase();
        return new ProblemDetails("about:blank", title, refusal.status(), refusal.reason());
    }
}
