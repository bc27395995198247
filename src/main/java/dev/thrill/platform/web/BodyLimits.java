package dev.thrill.platform.web;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
import java.util.Locale;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses a body by its announced length, with the reason and before any of it is held in memory. */
@ApplicationScoped
class BodyLimits {
    private static final long MEBIBYTE = 1 << 20;
    private static final long MAX_JSON_BYTES = 4 * MEBIBYTE;
    private static final int BEFORE_THE_FRAMEWORKS_CHECK = 900;
    private static final Duration TIME_TO_READ_THE_ANSWER = Duration.ofSeconds(10);

    @Inject
    @ConfigProperty(name = "quarkus.http.limits.max-body-size")
    MemorySize maxBody;

    void register(@Observes Filters filters) {
        filters.register(this::check, BEFORE_THE_FRAMEWORKS_CHECK);
    }

    private void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        boolean json = String.valueOf(request.getHeader(HttpHeaders.CONTENT_TYPE))
                .toLowerCase(Locale.ROOT)
                .contains("json");
        long limit = json ? MAX_JSON_BYTES : maxBody.asLongValue();
        if (length != null && length.matches("[0-9]{1,18}") && Long.parseLong(length) > limit) {
            refuse(
                    context,
                    Refusal.tooLarge(
                            "The request has " + length + " bytes. It may have at most " + limit / MEBIBYTE + " MiB."));
        } else {
            context.next();
        }
    }

    private static void refuse(RoutingContext context, Refusal refusal) {
        boolean api = Requests.isApi(context.request());
        context.response()
                .setStatusCode(refusal.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, api ? ProblemDetails.MEDIA_TYPE : "text/plain;charset=UTF-8")
                .end(api ? Json.encode(ProblemDetails.of(refusal)) : refusal.reason());
        discardBody(context);
    }

    /** Closing at once would reset the connection of a client that is still sending, and lose the answer. */
    private static void discardBody(RoutingContext context) {
        HttpServerRequest request = context.request();
        long timer = context.vertx()
                .setTimer(
                        TIME_TO_READ_THE_ANSWER.toMillis(),
                        id -> request.connection().close());
        request.handler(chunk -> {})
                .endHandler(end -> context.vertx().cancelTimer(timer))
                .resume();
    }
}
