package dev.thrill.server.access;

import dev.thrill.account.Sessions;
import dev.thrill.fixtures.Person;
import io.restassured.RestAssured;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Calls a route with well-formed but empty input. It does not wait for an event stream to end. */
final class Caller {
    record Answer(int status, String type, String location, String body) {}

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)[^/]*}");

    private Caller() {}

    /** A path parameter with no value here gets 0, which names nothing. */
    static String address(Routes.Route route, Map<String, String> values) {
        return PARAMETER.matcher(route.path()).replaceAll(name -> values.getOrDefault(name.group(1), "0"));
    }

    static Answer call(Routes.Route route, String address, @Nullable Person person) {
        String type = route.consumes().stream()
                .findFirst()
                .filter(first -> !first.contains("*"))
                .orElse(MediaType.APPLICATION_FORM_URLENCODED);
        return switch (type) {
            case MediaType.APPLICATION_JSON -> call(route, address, person, type, "{}");
            case MediaType.MULTIPART_FORM_DATA ->
                call(
                        route,
                        address,
                        person,
                        type + "; boundary=b",
                        "--b\r\nContent-Disposition: form-data; name=\"x\"\r\n\r\nx\r\n--b--\r\n");
            default -> call(route, address, person, type, "");
        };
    }

    static Answer call(Routes.Route route, String address, @Nullable Person person, String type, String body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + RestAssured.port + address))
                .timeout(Duration.ofSeconds(60));
        if (!route.isRead()) {
            request.header("Content-Type", type).method(route.verb(), HttpRequest.BodyPublishers.ofString(body));
        }
        if (person != null && route.isApi()) {
            request.header("Authorization", "Bearer " + person.token());
        } else if (person != null) {
            request.header("Cookie", Sessions.COOKIE + "=" + person.session()).header("Sec-Fetch-Site", "same-origin");
        }
        try {
            HttpResponse<InputStream> response =
                    CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            String answerType = response.headers().firstValue("Content-Type").orElse("");
            try (InputStream stream = response.body()) {
                String text = answerType.startsWith(MediaType.SERVER_SENT_EVENTS)
                        ? ""
                        : new String(stream.readAllBytes(), StandardCharsets.UTF_8);
                return new Answer(
                        response.statusCode(),
                        answerType,
                        response.headers().firstValue("Location").orElse(""),
                        text);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(route.toString(), failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }
}
