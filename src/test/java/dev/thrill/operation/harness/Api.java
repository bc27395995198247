package dev.thrill.operation.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;

/** A client of the public API of a server that a {@link Site} started. */
public record Api(URI address) {
    public static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    public static final ObjectMapper JSON = new ObjectMapper();
    public static final String PRACTICE = "/api/v1/courses/practice";

    private static final String BOUNDARY = "thrill-harness-boundary";

    public String signIn(String username, String password) throws Exception {
        String credentials = Base64.getEncoder().encodeToString((username + ":" + password).getBytes(UTF_8));
        return json(request("/api/v1/tokens")
                        .header("Authorization", "Basic " + credentials)
                        .POST(BodyPublishers.noBody()))
                .path("token")
                .asText();
    }

    /** Makes a student of the practice course, and returns their token. */
    public String join(String username) throws Exception {
        String code =
                get(PRACTICE, signIn("admin", Site.PASSWORD)).path("joinCode").asText();
        Map<String, String> account = Map.of("username", username, "password", Site.PASSWORD, "joinCode", code);
        json(request("/api/v1/accounts")
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(JSON.writeValueAsString(account))));
        return signIn(username, Site.PASSWORD);
    }

    /** Uploads a Java program for primes, and returns the submission's id. */
    public long submit(String token, String source) throws Exception {
        return json(upload(token, source)).path("id").asLong();
    }

    public long submit(String token, String problem, Path file) throws Exception {
        return submit(token, problem, file.getFileName().toString(), Files.readString(file));
    }

    public long submit(String token, String problem, String fileName, String source) throws Exception {
        return json(upload(token, problem, fileName, source)).path("id").asLong();
    }

    public HttpRequest.Builder upload(String token, String source) {
        return upload(token, "primes", "Main.java", source);
    }

    private HttpRequest.Builder upload(String token, String problem, String name, String source) {
        String body = "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + name
                + "\"\r\n\r\n" + source + "\r\n--" + BOUNDARY + "--\r\n";
        return request(PRACTICE + "/problems/" + problem + "/submissions", token)
                .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                .POST(BodyPublishers.ofString(body));
    }

    public JsonNode submission(String token, long id) throws Exception {
        return get("/api/v1/submissions/" + id, token);
    }

    /** Waits for a submission's report. */
    public JsonNode report(String token, long id) throws Exception {
        Wait.until(
                "submission " + id,
                () -> submission(token, id).path("status").asText().equals("done"));
        return submission(token, id).path("report");
    }

    public JsonNode get(String path, String token) throws Exception {
        return json(request(path, token));
    }

    public JsonNode put(String path, String token, Map<String, ?> body) throws Exception {
        return json(request(path, token)
                .header("Content-Type", "application/json")
                .PUT(BodyPublishers.ofString(JSON.writeValueAsString(body))));
    }

    public int status(String path) throws Exception {
        return HTTP.send(request(path).build(), BodyHandlers.discarding()).statusCode();
    }

    public HttpRequest.Builder request(String path, String token) {
        return request(path).header("Authorization", "Bearer " + token);
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(address.resolve(path)).timeout(Wait.PATIENCE);
    }

    private static JsonNode json(HttpRequest.Builder request) throws Exception {
        HttpResponse<String> response = HTTP.send(request.build(), BodyHandlers.ofString());
        if (response.statusCode() >= 300) {
            throw new IOException(response + " " + response.body());
        }
        return JSON.readTree(response.body());
    }
}
