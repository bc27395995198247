package dev.thrill.platform.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import jakarta.persistence.OptimisticLockException;
import jakarta.ws.rs.WebApplicationException;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.StaleStateException;
import org.jboss.resteasy.reactive.common.util.URLUtils;
import org.jboss.resteasy.reactive.server.core.multipart.FormDataParser;

/** Says what an exception means for the person whose request raised it. */
final class Failures {
    private static final String TOO_MANY_CONNECTIONS = "53300";

    private Failures() {}

    /** Empty when the fault is ours. */
    static Optional<Refusal> explain(Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .toList();
        return causes.stream()
                .flatMap(cause -> specific(cause).stream())
                .findFirst()
                .or(() -> failure instanceof WebApplicationException web
                        ? Optional.of(ofFramework(web))
                        : Optional.empty());
    }

    private static Optional<Refusal> specific(Throwable cause) {
        if (cause instanceof Refusal refusal) {
            return Optional.of(refusal);
        }
        if (cause instanceof SQLException database) {
            // The pool gives no state when all of its connections stay in use.
            boolean crowded = database.getSQLState() == null && origin(cause).startsWith("io.agroal.pool.");
            return ofDatabase(crowded ? TOO_MANY_CONNECTIONS : String.valueOf(database.getSQLState()));
        }
        if (cause instanceof OptimisticLockException || cause instanceof StaleStateException) {
            return Optional.of(clash());
        }
        if (isFromFormParser(cause)) {
            return Optional.of(Refusal.badRequest("The form in the request is malformed or was cut short."));
        }
        return Optional.empty();
    }

    /** The parsers throw plain exceptions. Where one was made tells them from a fault of ours, such as a full disk. */
    private static boolean isFromFormParser(Throwable cause) {
        return origin(cause).startsWith(FormDataParser.class.getPackageName())
                || origin(cause).equals(URLUtils.class.getName());
    }

    private static String origin(Throwable cause) {
        return Stream.of(cause.getStackTrace())
                .findFirst()
                .map(StackTraceElement::getClassName)
                .orElse("");
    }

    private static Optional<Refusal> ofDatabase(String state) {
        if (state.equals("22021") || state.equals("22P05")) {
            return Optional.of(Refusal.badRequest("Text may not hold a NUL character."));
        }
        if (state.equals("22003") || state.equals("22008")) {
            return Optional.of(Refusal.badRequest("A number or a time is out of range."));
        }
        if (state.equals("23503") || state.equals("23505") || state.startsWith("40")) {
            return Optional.of(clash());
        }
        if (state.startsWith("08") || state.startsWith("53") || state.startsWith("57P")) {
            return Optional.of(Refusal.of(503, "The database is not available. Try again in a moment."));
        }
        return Optional.empty();
    }

    private static Refusal clash() {
        return Refusal.conflict("Another request changed the same thing at the same moment. Reload and try again.");
    }

    private static Refusal ofFramework(WebApplicationException failure) {
        int status = failure.getResponse().getStatus();
        if (failure.getCause() instanceof JsonProcessingException json) {
            return ofJson(json);
        }
        if (failure.getCause() instanceof IllegalArgumentException || failure.getCause() instanceof DateTimeException) {
            return Refusal.of(status, "A value in the address or the form is not of the right kind.");
        }
        return Refusal.of(
                status,
                switch (status) {
                    case 404 -> "There is nothing at this address.";
                    case 405 -> "This address does not take that method.";
                    case 406 -> "This address cannot answer in the format that the Accept header asks for.";
                    case 413 -> "The request is too large.";
                    case 415 ->
                        "This address does not take that Content-Type. Send application/json, or multipart/form-data for a file.";
                    default -> "The request could not be understood.";
                });
    }

    static Refusal ofJson(JsonProcessingException failure) {
        if (failure instanceof JsonMappingException mapping
                && !mapping.getPath().isEmpty()) {
            return Refusal.badRequest("The JSON field \""
                    + mapping.getPath().get(0).getFieldName() + "\" has a value of the wrong kind.");
        }
        return Refusal.badRequest("The body is not a well-formed JSON object.");
    }
}
