package dev.thrill.platform.monitoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.HttpHeaders;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Keeps the metrics to this machine, and to scrapers that hold {@code THRILL_METRICS_TOKEN}. */
@ApplicationScoped
class MetricsGuard {
    private static final int PRIORITY = 500;
    private static final Set<String> LOOPBACK = Set.of("127.0.0.1", "0:0:0:0:0:0:0:1");

    private final Optional<String> token;

    MetricsGuard(@ConfigProperty(name = "thrill.metrics-token") Optional<String> token) {
        this.token = token;
    }

    void register(@Observes Filters filters) {
        filters.register(this::guard, PRIORITY);
    }

    private void guard(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (!context.normalizedPath().startsWith("/q/metrics") || isLocal(request) || hasToken(request)) {
            context.next();
        } else {
            context.response()
                    .setStatusCode(403)
                    .end("Metrics are served to this machine, or with THRILL_METRICS_TOKEN as a Bearer token.\n");
        }
    }

    /** A proxy on this machine passes on requests from anywhere. */
    private static boolean isLocal(HttpServerRequest request) {
        return LOOPBACK.contains(request.connection().remoteAddress().hostAddress())
                && Stream.of("Forwarded", "X-Forwarded-For").noneMatch(request.headers()::contains);
    }

    private boolean hasToken(HttpServerRequest request) {
        byte[] sent =
                String.valueOf(request.getHeader(HttpHeaders.AUTHORIZATION)).getBytes(UTF_8);
        return token.filter(secret -> MessageDigest.isEqual(sent, ("Bearer " + secret).getBytes(UTF_8)))
                .isPresent();
    }
}
