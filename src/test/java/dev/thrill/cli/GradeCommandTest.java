package dev.thrill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class GradeCommandTest {
    private static final String PROGRAMS = "src/test/resources/programs/primes/";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void anAcceptedProgramShortOfTheStepAskedForExitsWithOne() throws IOException {
        assertThat(thrill("grade", "primes", PROGRAMS + "20/count.cpp", "--step", "2", "--json"))
                .isEqualTo(1);
        JsonNode report = new ObjectMapper().readTree(out.toString());
        assertThat(report.get("verdict").asText()).isEqualTo("accepted");
        assertThat(report.get("language").asText()).isEqualTo("cpp");
        assertThat(report.get("stepRange")).hasToString("[1,1]");
        assertThat(report.get("message").asText()).endsWith("Step 2 was not reached.");
    }

    @Test
    void aWrongAnswerIsShownInTheTerminal() {
        assertThat(thrill("grade", "primes", PROGRAMS + "23/prog.c")).isEqualTo(1);
        assertThat(out.toString()).startsWith("wrong-answer").contains("Expected:\n    4", "Printed:\n    6");
    }

    @Test
    void withoutTheSandboxAStudentsOwnCodeIsStillChecked() {
        assertThat(thrill("grade", "primes", PROGRAMS + "01/PrimeLab.java", "--no-sandbox"))
                .isEqualTo(1);
        assertThat(out.toString()).startsWith("wrong-answer");
    }

    @Test
    void whatCannotBeGradedExitsWithTwoAndNamesTheCause() {
        assertThat(thrill("grade", "prims", PROGRAMS + "23/prog.c")).isEqualTo(2);
        assertThat(thrill("grade", "primes", "Absent.java")).isEqualTo(2);
        assertThat(thrill("grade", "primes", PROGRAMS + "23/prog.c", "--step", "8"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("no problem called 'prims'", "no file Absent.java", "steps 0 to 7");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void theDoctorTriesTheSandboxAndEachLanguage() {
        assertThat(thrill("doctor")).isZero();
        assertThat(out.toString().lines().filter(line -> line.contains(" ok: ")))
                .hasSize(5);
    }

    private int thrill(String... arguments) {
        return Thrill.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
    }
}
