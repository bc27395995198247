package dev.thrill.server.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import dev.thrill.course.Course;
import dev.thrill.course.Member;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.SampleReports;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemSets;
import dev.thrill.submission.Reports;
import dev.thrill.submission.Submission;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DemonstrationTest {
    private final List<Problem> problems = List.copyOf(ProblemSets.shipped().values());

    @Inject
    DemoClass demoClass;

    @Inject
    Fixtures fixtures;

    @Inject
    Reports reports;

    @Test
    void everyoneOnlyClimbsAndTheClassEndsOnEveryStep() {
        List<DemoPlan.Move> plan = DemoPlan.of(problems);

        for (Problem problem : problems) {
            Map<Integer, Integer> places = new HashMap<>();
            plan.stream().filter(move -> move.problem().equals(problem)).forEach(move -> {
                assertThat(move.step()).isGreaterThan(places.getOrDefault(move.student(), -1));
                places.put(move.student(), move.step());
            });
            assertThat(places).hasSize(DemoPlan.STUDENTS);
            assertThat(Set.copyOf(places.values())).hasSameSizeAs(problem.steps());
        }
    }

    @Test
    void theClassWaitsForEachGradingAndRepeatsNothingAfterARestart() throws IOException {
        List<DemoPlan.Move> plan = DemoPlan.of(problems);
        Course course = demoClass.open();

        assertThat(demoClass.tryMove(course.id, plan.get(0))).isTrue();
        assertThat(demoClass.tryMove(course.id, plan.get(1))).isFalse();

        Submission sent = Submission.find("course.id", course.id).singleResult();
        reports.record(sent.id, SampleReports.accepted(sent.problem, 0));
        assertThat(demoClass.open().id).isEqualTo(course.id);
        assertThat(demoClass.tryMove(course.id, plan.get(0))).isTrue();

        assertThat(Submission.count("course.id", course.id)).isOne();
        assertThat(Member.count("course.id", course.id)).isEqualTo(DemoPlan.STUDENTS);
        fixtures.admin()
                .browser()
                .get("/courses/" + course.slug)
                .then()
                .body(containsString("This is a demonstration."));
    }
}
