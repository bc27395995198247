package dev.thrill.lecture.timing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsATranscriptLikeThePapers() {
        Printed printed = Printed.by("run", "primes", "3", "1e4", "--count");
        assertThat(printed.out())
                .startsWith("-".repeat(45) + "\nPrimes 3: Divide by primes only\n")
                .contains("finding primes up to n    = 10,000 = 1e+04\n")
                .contains("number of primes < n      = 1,229\n")
                .contains("mod operations            = 43,752\n")
                .containsPattern("computation time +=.* seconds");
    }

    @Test
    void anAnswerOfSeveralTokensIsText() throws IOException {
        JsonNode heap =
                Printed.by("run", "shortest-paths", "2", "300", "--json").json().get("answer");
        assertThat(heap.textValue()).matches("\\d+ \\d+");
    }

    @Test
    void passesThreadsAndSegmentToTheReference() throws IOException {
        Printed printed = Printed.by("run", "primes", "6", "100,000", "--threads", "3", "--segment", "2^10", "--json");
        JsonNode json = printed.json();
        assertThat(json.get("answer").longValue()).isEqualTo(9_592);
        assertThat(json.get("seconds").doubleValue()).isPositive();
        assertThat(json.get("segment").intValue()).isEqualTo(1_024);
        assertThat(json.has("operations")).isFalse();
        assertThat(printed.err()).doesNotContain("does not use");
        assertThat(Printed.by("run", "primes", "2", "10", "--threads", "2").err())
                .contains("Step 2 does not use --threads.");
    }

    @Test
    void takesTheFirstBytesOfAFileAndSaysWhenThereAreTooFew() throws IOException {
        String file = Files.writeString(folder.resolve("merry.txt"), "merry.mary.marry.me")
                .toString();
        Printed whole = Printed.by("run", "repeats", "0", "1e3", "--m", "2", "--text", file, "--count", "--json");
        assertThat(whole.json().get("answer").intValue()).isEqualTo(10);
        assertThat(whole.json().get("operations").intValue())
                .as("18 positions, in pairs, 2 characters each")
                .isEqualTo(18 * 17);
        assertThat(whole.err()).contains("has only 19 bytes");
        assertThat(Printed.by("run", "repeats", "3", "10", "--m", "2", "--text", file, "--json")
                        .json()
                        .get("answer")
                        .intValue())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run nothing 0 10                     | There is no problem called 'nothing'
            run primes 9 10                      | primes has no step '9'
            run primes 0 ten                     | N must be a whole number
            run primes 0 1.5                     | N must be a whole number
            run repeats 0 1e12                   | N must be a whole number from 0 to 1,000,000,000
            run primes 0 10 --m 3                | primes has no size called m
            run repeats 0 10 --m 0               | m must be a whole number from 1
            run primes 6 10 --threads 0          | --threads must be a whole number from 1
            run primes 0 10 --text pom.xml       | primes does not take a text
            run repeats 0 10 --text no-such-file | there is no such file
            run repeats 0 10 --text src          | Cannot read src
            run primes 4 1e11                    | Step 4 cannot do n = 100,000,000,000
            reproduce --budget soon              | --budget must be from 5 seconds
            reproduce primes --out pom.xml       | Cannot write the report in pom.xml
            stage --port 70000                   | --port must be from 0 to 65535
            """)
    void refusesInOneLine(String command, String reason) {
        Printed printed = Printed.by(command.split(" "));
        assertThat(printed.status()).isEqualTo(2);
        assertThat(printed.err()).contains(reason).doesNotContain("\tat ");
    }
}
