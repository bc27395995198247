package dev.thrill.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thrill.platform.web.Refusal;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourseTimesTest {
    private static final ZoneId MELBOURNE = ZoneId.of("Australia/Melbourne");

    /** Melbourne's clocks go back on 5 April 2026 and forward on 4 October, so those days have 25 and 23 hours. */
    @ParameterizedTest
    @CsvSource({
        "2026-04-04T17:00, 0, 0", "2026-04-04T17:00, 1, 1", "2026-04-04T17:00, 90000, 1", "2026-04-04T17:00, 90001, 2",
        "2026-10-03T17:00, 82800, 1", "2026-10-03T17:00, 82801, 2", "2026-06-01T17:00, 864000, 10",
                "2026-06-01T17:00, 864001, 11"
    })
    void aLateDayEndsAtTheDueTimeOnTheClock(String due, long secondsLate, int days) {
        Instant dueAt = CourseTimes.parse("Due", due, MELBOURNE);
        assertThat(CourseTimes.daysLate(dueAt, dueAt.plusSeconds(secondsLate), MELBOURNE))
                .isEqualTo(days);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-04-04T17:00, 2026-04-04T06:00:00Z", "2026-04-05 17:00, 2026-04-05T07:00:00Z",
        "2026-04-05T02:30, 2026-04-04T16:30:00Z", "2026-04-05T17:00+02:00, 2026-04-05T15:00:00Z"
    })
    void aTimeIsOnTheCoursesClockUnlessItHasAnOffset(String written, Instant meant) {
        assertThat(CourseTimes.parse("Due", written, MELBOURNE)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-10-04T02:30, clocks go forward",
        "2026-02-30T10:00, such as",
        "Friday, such as",
        "+999999-01-01T00:00, year"
    })
    void aTimeThatDoesNotExistIsRefused(String written, String reason) {
        assertThatThrownBy(() -> CourseTimes.parse("Due", written, MELBOURNE))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }
}
