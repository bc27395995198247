package dev.thrill.lecture.stage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.lecture.stage.laptop.Laptop;
import dev.thrill.lecture.stage.laptop.LaptopServer;
import dev.thrill.problem.ProblemSets;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaptopServerTest {
    private static final String BEGIN = "{\"problem\": \"primes\"}";
    private static final String LOCAL = "Host: localhost";

    @TempDir
    Path folder;

    private LaptopServer server;

    @BeforeEach
    void start() throws IOException {
        server = new LaptopServer(new Laptop(List.of(ProblemSets.named("primes")), folder), 0);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void answersOnlyItsOwnPage() throws IOException {
        assertThat(send("POST /performances", LOCAL + "\r\nOrigin: http://elsewhere.test", BEGIN))
                .startsWith("HTTP/1.1 403");
        assertThat(send("GET /performances", "Host: elsewhere.test", "")).startsWith("HTTP/1.1 403");
        assertThat(folder).isEmptyDirectory();
        assertThat(send("POST /performances", LOCAL + "\r\nOrigin: http://localhost", BEGIN))
                .endsWith("{\"id\":1}");
    }

    @Test
    void servesAssetsAndNothingElseOnTheClassPath() throws IOException {
        assertThat(send("GET /assets/stage/main.js", LOCAL, "")).contains("text/javascript");
        assertThat(send("GET /assets/../assets/stage.css", LOCAL, "")).startsWith("HTTP/1.1 404");
        assertThat(send("GET /application.properties", LOCAL, "")).startsWith("HTTP/1.1 404");
    }

    @Test
    void refusesBadRequestsAndPassesOverDamagedFiles() throws IOException {
        Files.writeString(folder.resolve("performance-1.json"), "{\"problem\": \"pri");
        Files.writeString(folder.resolve("performance-2.json"), "{}");
        assertThat(send("POST /performances", LOCAL, " ".repeat(5_000))).startsWith("HTTP/1.1 413");
        assertThat(send("POST /performances", LOCAL, "{\"problem\": \"other\"}"))
                .startsWith("HTTP/1.1 404");
        assertThat(send("POST /performances", LOCAL, BEGIN)).endsWith("{\"id\":3}");
        assertThat(send("GET /performances", LOCAL, ""))
                .contains("\"saved\":[{\"id\":3,")
                .doesNotContain("\"id\":2");
        assertThat(send("DELETE /performances/3", LOCAL, "")).startsWith("HTTP/1.1 204");
        assertThat(send("GET /performances/3", LOCAL, "")).startsWith("HTTP/1.1 404");
    }

    /** By hand, because the JDK's client will not set Host. */
    private String send(String request, String headers, String body) throws IOException {
        URI address = URI.create(server.address());
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            String text = request + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\nContent-Length: "
                    + body.length() + "\r\n\r\n" + body;
            socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
