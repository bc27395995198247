package dev.thrill.submission.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import dev.thrill.submission.regrade.ReadyMadeRegrades;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.Test;

/** A list costs as many queries with many rows as with few, and a page about a few students reads no others. */
@QuarkusTest
class StaffQueriesTest extends StaffedCourse {
    @Inject
    SessionFactory database;

    @Inject
    ReadyMadeRegrades readyMade;

    private final StringBuilder roster = new StringBuilder("username,group\n");

    @Test
    void noPageMakesAQueryPerRow() {
        long submission = onStep(student, 0);
        Map<String, Long> few = queries(2, submission);
        assertThat(few.values()).allMatch(count -> count > 2);
        assertThat(queries(5, submission)).isEqualTo(few);
    }

    @Test
    void oneStudentsMarkReadsNoMoreRowsWhenOthersAwaitReview() {
        fixtures.graded(course, student, uncertain(2));
        String page = "/courses/" + course.slug + "/marks/primes/" + student.username();
        Runnable read = () -> lecturer.browser().get(page).then().body(containsString("1 result still awaits"));
        long alone = rows(read);

        fixtures.graded(course, fixtures.student(course), uncertain(2));

        assertThat(rows(read)).isPositive().isEqualTo(alone);
    }

    @Test
    void aRegradesPreviewReadsOnlyTheStudentsWhoseStepsMove() {
        long falling = onStep(student, 2);
        long alone = rowsToPreview(falling);

        onStep(fixtures.student(course), 2);

        assertThat(rowsToPreview(falling)).isPositive().isEqualTo(alone);
    }

    private long rowsToPreview(long falling) {
        int regrade = json(lecturer, Map.of("problem", "primes"))
                .post(api("regrades"))
                .path("id");
        readyMade.finish(
                regrade,
                id -> id == falling ? SampleReports.wrongAnswer("primes", "7") : SampleReports.accepted("primes", 2));
        long rows = rows(() -> get("regrades/" + regrade + "/marks")
                .body(
                        "items.collect { [it.username, it.before, it.after] }",
                        equalTo(List.of(List.of(student.username(), 30, 0)))));
        lecturer.api().post(api("regrades/" + regrade + "/discard")).then().statusCode(200);
        return rows;
    }

    private long rows(Runnable request) {
        Statistics statistics = database.getStatistics();
        statistics.setStatisticsEnabled(true);
        statistics.clear();
        request.run();
        return Stream.of(statistics.getQueries())
                .mapToLong(query -> statistics.getQueryStatistics(query).getExecutionRowCount())
                .sum();
    }

    private Map<String, Long> queries(int moreStudents, long submission) {
        for (int index = 0; index < moreStudents; index++) {
            Person another = fixtures.student(course);
            roster.append(another.username() + ",Group of " + another.username() + "\n");
            wrongOn(another, another.username());
            fixtures.graded(course, another, uncertain(2));
            json(fixtures.tutor(course), Map.of("text", "Hm")).post("/api/v1/submissions/" + submission + "/comments");
            onStep(student, 0);
        }
        importRoster(roster.toString());
        int regrade = json(lecturer, Map.of("problem", "primes"))
                .post(api("regrades"))
                .path("id");
        readyMade.finish(regrade, id -> SampleReports.accepted("primes", 4));
        Map<String, Long> counts = new TreeMap<>();
        String pages = "/courses/" + course.slug + "/";
        for (String page :
                List.of("review", "review/failures", "review/queue", "review/log", "marks", "regrades", "roster")) {
            counts.put(
                    page,
                    count(() -> lecturer.browser().get(pages + page).then().statusCode(200)));
        }
        counts.put(
                "regrade",
                count(() -> lecturer.browser()
                        .get(pages + "regrades/" + regrade)
                        .then()
                        .statusCode(200)));
        counts.put(
                "submission",
                count(() -> lecturer.browser()
                        .get("/submissions/" + submission + "/review")
                        .then()
                        .statusCode(200)));
        counts.put("csv", count(() -> get("marks/csv").statusCode(200)));
        counts.put("preview", count(() -> importRoster(roster.toString())));
        lecturer.api().post(api("regrades/" + regrade + "/discard")).then().statusCode(200);
        return counts;
    }

    private long count(Runnable request) {
        Statistics statistics = database.getStatistics();
        statistics.setStatisticsEnabled(true);
        long before = statistics.getPrepareStatementCount();
        request.run();
        return statistics.getPrepareStatementCount() - before;
    }
}
