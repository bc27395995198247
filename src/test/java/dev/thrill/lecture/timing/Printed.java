package dev.thrill.lecture.timing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thrill.cli.Thrill;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;

/** What one {@code thrill} command printed. */
public record Printed(int status, String out, String err) {

    public static Printed by(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Thrill.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
        return new Printed(status, out.toString(), err.toString());
    }

    JsonNode json() throws IOException {
        assertThat(status).as(err).isZero();
        return new ObjectMapper().readTree(out);
    }
}
