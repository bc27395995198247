package dev.thrill.cli.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.thrill.grading.ProvisionalStep;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The client against a server that misbehaves. */
class WatcherTest {
    private record Answer(int status, String body) {}

    private static final Answer RESTARTING = new Answer(502, "<html>Bad gateway</html>");

    private final List<String> told = new ArrayList<>();
    private HttpServer stub;

    @BeforeEach
    void start() throws IOException {
        stub = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        stub.start();
    }

    @AfterEach
    void stop() {
        stub.stop(0);
    }

    @Test
    void waitsOutARestartAndPassesNoEscapeToTheTerminal() throws InterruptedException {
        Watcher watcher = watcher(
                Duration.ofMinutes(1),
                RESTARTING,
                new Answer(200, "{\"status\":\"running\",\"stage\":\"checking\",\"stageDetail\":\"\\u001b[2J\"}"),
                new Answer(200, "{\"status\":\"done\",\"step\":2}"));
        assertThat(watcher.await(7).path("step").asInt()).isEqualTo(2);
        assertThat(told).anyMatch(line -> line.contains("out of reach")).contains("␛[2J");
    }

    @Test
    void tellsAProvisionalStepOnceAndSaysWhenItIsWithdrawn() throws InterruptedException {
        Answer placed =
                new Answer(200, "{\"status\":\"running\",\"provisionalStep\":{\"message\":\"Step 2 so far.\"}}");
        Answer unplaced = new Answer(200, "{\"status\":\"running\",\"provisionalStep\":null}");

        watcher(Duration.ZERO, unplaced, placed, placed, unplaced, new Answer(200, "{\"status\":\"done\"}"))
                .await(7);

        assertThat(told.subList(1, told.size())).containsExactly("Step 2 so far.", ProvisionalStep.WITHDRAWN);
    }

    @Test
    void givesUpWithTheAddressOfTheReport() {
        assertThatThrownBy(() -> watcher(Duration.ZERO, RESTARTING).await(7))
                .hasMessageContainingAll("HTTP 502", "/submissions/7");
    }

    @ParameterizedTest
    @CsvSource({
        "thrill.example.edu, https://thrill.example.edu, false",
        "localhost:8080/, http://localhost:8080, false",
        "HTTP://localhost.example.edu/courses/a?b, http://localhost.example.edu, true"
    })
    void readsAddressesAsPeopleTypeThem(String typed, String address, boolean exposed) {
        assertThat(Server.address(typed)).isEqualTo(address);
        assertThat(Server.isExposed(address)).isEqualTo(exposed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ftp://example.edu", "http://", "two words", "example.edu:99999", "//a://b"})
    void refusesWhatIsNoAddress(String typed) {
        assertThatThrownBy(() -> Server.address(typed)).hasMessageContaining("is not a server's address");
    }

    private Watcher watcher(Duration patience, Answer... answers) {
        Iterator<Answer> script = List.of(answers).iterator();
        stub.createContext("/", exchange -> {
            Answer answer = script.next();
            exchange.sendResponseHeaders(answer.status, 0);
            exchange.getResponseBody().write(answer.body.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        return new Watcher(
                Server.of(new Login("127.0.0.1:" + stub.getAddress().getPort(), "ann", "token")), told::add, patience);
    }
}
