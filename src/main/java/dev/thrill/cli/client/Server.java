package dev.thrill.cli.client;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thrill.language.Upload;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import javax.net.ssl.SSLException;

/** Calls one server's API. It follows no redirect, so credentials go only to the address that was typed. */
public final class Server {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration CONNECTING = Duration.ofSeconds(10);
    private static final Duration ANSWERING = Duration.ofSeconds(60);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECTING)
            .build();
    private final String address;
    private final String authorization;

    private Server(String address, String authorization) {
        this.address = address;
        this.authorization = authorization;
    }

    public static Server of(Login login) {
        if (!login.token().matches("[\\x21-\\x7e]+")) {
            throw new ClientException("That is not a token. Make one on your account page, and paste it whole.");
        }
        return new Server(address(login.server()), "Bearer " + login.token());
    }

    public static Login signIn(String address, String username, String password) {
        byte[] credentials = (username + ":" + password).getBytes(StandardCharsets.UTF_8);
        Server server = new Server(address, "Basic " + Base64.getEncoder().encodeToString(credentials));
        JsonNode issued =
                server.send(server.request("/tokens?label=thrill+login").POST(HttpRequest.BodyPublishers.noBody()));
        return signIn(address, issued.path("token").asText());
    }

    public static Login signIn(String address, String token) {
        return new Login(
                address,
                of(new Login(address, "", token))
                        .get("/account")
                        .path("username")
                        .asText(),
                token);
    }

    /** The server's root, from any address of its pages. Without a scheme it is HTTPS, except on this machine. */
    public static String address(String typed) {
        String text = typed.strip();
        String scheme = isLocal("http://" + text) ? "http://" : "https://";
        try {
            URI uri = new URI(text.contains("://") ? text : scheme + text).parseServerAuthority();
            if (uri.getHost() != null
                    && uri.getPort() <= 0xFFFF
                    && String.valueOf(uri.getScheme()).matches("(?i)https?")) {
                return new URI(
                                uri.getScheme().toLowerCase(Locale.ROOT),
                                null,
                                uri.getHost(),
                                uri.getPort(),
                                null,
                                null,
                                null)
                        .toString();
            }
            throw notAnAddress(typed);
        } catch (URISyntaxException malformed) {
            throw notAnAddress(typed);
        }
    }

    /** Whether a password sent there would cross a network unencrypted. */
    public static boolean isExposed(String address) {
        return address.startsWith("http://") && !isLocal(address);
    }

    String page(String path) {
        return address + path;
    }

    JsonNode get(String path) {
        return send(request(path));
    }

    JsonNode postFile(String path, Upload upload, Map<String, String> fields) {
        String boundary = UUID.randomUUID().toString();
        StringBuilder head = new StringBuilder();
        String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
        fields.forEach((name, value) -> head.append(part + '"' + name + "\"\r\n\r\n" + value + "\r\n"));
        head.append(part + "\"file\"; filename=\"" + upload.fileName().replaceAll("[\"\\\\\\p{Cc}]", "_") + "\"\r\n");
        head.append("Content-Type: application/octet-stream\r\n\r\n");
        return send(request(path)
                .header("Content-Type", "multipart/form-data; charset=UTF-8; boundary=" + boundary)
                .POST(HttpRequest.BodyPublishers.concat(
                        HttpRequest.BodyPublishers.ofString(head.toString()),
                        HttpRequest.BodyPublishers.ofByteArray(upload.bytes()),
                        HttpRequest.BodyPublishers.ofString("\r\n--" + boundary + "--\r\n"))));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address + "/api/v1" + path))
                .timeout(ANSWERING)
                .header("Authorization", authorization);
    }

    private JsonNode send(HttpRequest.Builder request) {
        try {
            return read(http.send(request.build(), HttpResponse.BodyHandlers.ofString()));
        } catch (SSLException insecure) {
            throw new ClientException("Cannot make a secure connection to " + address + ": " + insecure.getMessage());
        } catch (IOException unreachable) {
            throw new ClientException("Cannot reach " + address + ". Check the address and your connection.");
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new ClientException("Stopped while waiting for " + address + ".");
        }
    }

    private JsonNode read(HttpResponse<String> response) {
        int status = response.statusCode();
        Optional<String> moved = response.headers().firstValue("Location").filter(location -> status / 100 == 3);
        if (moved.isPresent()) {
            throw new ClientException(
                    status, address + " redirects to " + moved.get() + ". If that is your server, sign in there.");
        }
        JsonNode body = json(response.body())
                .orElseThrow(() -> new ClientException(
                        status, address + " did not answer as a Thrill server does (HTTP " + status + ")."));
        if (status == 401 && authorization.startsWith("Bearer")) {
            throw new ClientException(
                    status, "The server does not know your token. Sign in again: thrill login " + address);
        }
        if (status >= 400) {
            throw new ClientException(status, body.path("detail").asText("The server answered HTTP " + status + "."));
        }
        return body;
    }

    private static Optional<JsonNode> json(String body) {
        try {
            return Optional.of(JSON.readTree(body)).filter(JsonNode::isObject);
        } catch (JsonProcessingException notJson) {
            return Optional.empty();
        }
    }

    private static boolean isLocal(String address) {
        return address.matches("http://(localhost|127(\\.\\d+){3}|\\[::1])([:/].*)?");
    }

    private static ClientException notAnAddress(String typed) {
        return new ClientException("\"" + typed + "\" is not a server's address, such as https://thrill.example.edu.");
    }
}
