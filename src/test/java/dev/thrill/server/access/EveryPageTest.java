package dev.thrill.server.access;

import static dev.thrill.fixtures.SampleReports.accepted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.course.Audit;
import dev.thrill.course.Course;
import dev.thrill.course.Courses;
import dev.thrill.course.Member;
import dev.thrill.course.Role;
import dev.thrill.course.assignment.Assignment;
import dev.thrill.course.assignment.Extension;
import dev.thrill.course.people.Members;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import dev.thrill.server.access.Routes.Route;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What must hold of everything that can be read, in pages and the API alike, whoever adds it. */
@QuarkusTest
class EveryPageTest {
    private static final List<Route> READS =
            Routes.all().stream().filter(Route::isRead).toList();
    private static final int MORE_ROWS = 8;

    @Inject
    Fixtures fixtures;

    @Inject
    Courses courses;

    @Inject
    Members members;

    @Inject
    Audit audit;

    @Inject
    SessionFactory database;

    private Course course;
    private Person student;
    private Person lecturer;
    private Assignment assignment;
    private Map<String, String> values;

    @BeforeEach
    void makeAClass() {
        course = fixtures.course();
        student = fixtures.student(course);
        lecturer = fixtures.lecturer(course);
        assignment = fixtures.assignment(
                course, "primes", Instant.now().minusSeconds(60), Instant.now().plus(Duration.ofDays(400)));
        values = Map.of(
                "course",
                course.slug,
                "problem",
                "primes",
                "username",
                student.username(),
                "token",
                course.displayToken,
                "submission",
                String.valueOf(fixtures.graded(course, student, accepted("primes", 2))));
        addARowEverywhere();
    }

    @Test
    void nothingThatAStudentCanReadChangesDuringAFreeze() {
        Person rival = fixtures.student(course);
        Person newcomer = fixtures.student(course);
        fixtures.graded(course, rival, accepted("primes", 1));
        courses.freeze(course, Instant.now());
        Map<String, Caller.Answer> before = readAll();

        fixtures.graded(course, rival, accepted("primes", 7, 0.3));
        fixtures.graded(course, rival, SampleReports.wrongAnswer("primes", "10"));
        fixtures.graded(course, newcomer, accepted("repeats", 4, 1.0, "python"));
        fixtures.queued(course, newcomer, "primes");

        assertThat(changedSince(before)).isEmpty();
        courses.freeze(course, null);
        assertThat(changedSince(before)).contains("GET /api/v1/courses/{course}/problems/{problem}/leaderboard");
    }

    @Test
    void noPageMakesAQueryForEachRow() {
        Statistics statistics = database.getStatistics();
        boolean wasOn = statistics.isStatisticsEnabled();
        statistics.setStatisticsEnabled(true);
        try {
            Map<String, Long> few = countQueries(statistics);
            IntStream.range(0, MORE_ROWS).forEach(row -> addARowEverywhere());
            Map<String, Long> many = countQueries(statistics);

            assertThat(few.get("GET /courses/{course}/people as lecturer")).isPositive();
            assertThat(many.keySet())
                    .filteredOn(page -> many.get(page) - few.get(page) >= MORE_ROWS)
                    .isEmpty();
        } finally {
            statistics.setStatisticsEnabled(wasOn);
        }
    }

    private Map<String, Long> countQueries(Statistics statistics) {
        Map<String, Long> counts = new TreeMap<>();
        Map.of("student", student, "lecturer", lecturer)
                .forEach((role, reader) -> READS.forEach(route -> {
                    long before = statistics.getPrepareStatementCount();
                    Caller.call(route, Caller.address(route, values), reader);
                    counts.put(route + " as " + role, statistics.getPrepareStatementCount() - before);
                }));
        return counts;
    }

    private void addARowEverywhere() {
        Person other = fixtures.student(course);
        fixtures.graded(course, other, accepted("primes", 3));
        fixtures.graded(course, other, SampleReports.wrongAnswer("primes", other.username()));
        fixtures.graded(course, other, SampleReports.judgeError("primes"));
        fixtures.graded(course, student, accepted("primes", 1));
        members.enrol(fixtures.course(), student.account(), Role.STUDENT);
        audit.record(course, lecturer.account(), other.account(), "noted", "");
        QuarkusTransaction.requiringNew().run(() -> {
            Member.of(course, other.account()).orElseThrow().groups.add(members.group(course, other.username()));
            Extension extension = new Extension();
            extension.assignment = assignment;
            extension.account = other.account();
            extension.dueAt = assignment.dueAt.plusSeconds(60);
            extension.reason = "";
            extension.persist();
        });
    }

    private List<String> changedSince(Map<String, Caller.Answer> before) {
        Map<String, Caller.Answer> now = readAll();
        return now.keySet().stream()
                .filter(page -> !now.get(page).equals(before.get(page)))
                .toList();
    }

    private Map<String, Caller.Answer> readAll() {
        return READS.stream()
                .collect(Collectors.toMap(
                        Route::toString,
                        route -> Caller.call(route, Caller.address(route, values), student),
                        (first, second) -> first));
    }
}
