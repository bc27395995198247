package dev.thrill.lecture.stage.laptop;

import com.sun.net.httpserver.HttpExchange;
import dev.thrill.platform.web.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;

/** One HTTP response. */
@SuppressWarnings("ArrayRecordComponent") // Sent and never compared.
record Reply(int status, Map<String, String> headers, byte[] body) {
    /** No part of the path may begin with a dot, so it cannot leave the two folders. */
    static final Pattern ASSET = Pattern.compile("/(assets|webjars)(/\\w[\\w.-]*)+\\.(js|css|svg|woff2)");

    private static final Map<String, String> ASSET_TYPES =
            Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml", "woff2", "font/woff2");

    private static final Map<String, String> ALWAYS = Map.of(
            "Content-Security-Policy", "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'",
            "X-Content-Type-Options", "nosniff",
            "Cache-Control", "no-cache");

    static Reply text(int status, String type, String text) {
        return new Reply(
                status, Map.of("Content-Type", type + ";charset=UTF-8"), text.getBytes(StandardCharsets.UTF_8));
    }

    static Reply json(String json) {
        return text(200, "application/json", json);
    }

    /** The same files that Quarkus serves. */
    static Reply asset(String path) throws IOException {
        try (InputStream file = Reply.class.getResourceAsStream("/META-INF/resources" + path)) {
            if (file == null) {
                throw Refusal.notFound("There is no such file.");
            }
            String type = ASSET_TYPES.getOrDefault(path.substring(path.lastIndexOf('.') + 1), "text/plain");
            return new Reply(200, Map.of("Content-Type", type), file.readAllBytes());
        }
    }

    void send(HttpExchange exchange) throws IOException {
        ALWAYS.forEach(exchange.getResponseHeaders()::set);
        headers.forEach(exchange.getResponseHeaders()::set);
        boolean bare = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, bare ? -1 : body.length);
        if (!bare) {
            exchange.getResponseBody().write(body);
        }
    }
}
