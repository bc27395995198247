package dev.thrill.lecture.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.grading.measure.Faults;
import dev.thrill.language.Languages;
import dev.thrill.sandbox.Ending;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CPU_LIMIT    | 0  | ''                              | ran out of time
            WALL_LIMIT   | 0  | ''                              | ran out of time
            MEMORY_LIMIT | 0  | ''                              | ran out of memory
            EXITED       | 3  | java.lang.OutOfMemoryError      | ran out of memory
            OUTPUT_LIMIT | 0  | ''                              | wrote too much
            FILE_LIMIT   | 0  | ''                              | wrote too much
            THREAD_LIMIT | 0  | ''                              | started too many threads
            FORBIDDEN    | 0  | ''                              | tried something that the sandbox forbids
            EXITED       | 0  | ''                              | printed nothing
            SIGNALLED    | 11 | ''                              | crashed
            EXITED       | 1  | Exception in thread "main" Oops | crashed: Oops
            """)
    void eachEndingKeepsThePhraseThatPerformancesStore(Ending ending, int status, String errors, String phrase) {
        Outcome outcome = new Outcome(ending, status, 1, 1, 0, 0, 0, 0, new byte[0], errors, Map.of());

        Timing timing = Timing.of(
                outcome, Faults.of(outcome, Languages.byId("java").orElseThrow(), Limits.of(1, Limits.MIB)), 0, null);

        assertThat(timing.fault()).isEqualTo(phrase);
    }
}
