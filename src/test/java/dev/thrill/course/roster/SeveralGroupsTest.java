package dev.thrill.course.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import dev.thrill.submission.review.StaffedCourse;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SeveralGroupsTest extends StaffedCourse {
    @Test
    void aStudentIsFoundInEachOfTheirGroupsAndOnceInTheCourse() {
        List.of("LabB", "Other", "Tutorial1")
                .forEach(name -> json(lecturer, Map.of("name", name)).post(api("groups")));
        importRoster("username;group\n" + student.username() + ";Tutorial1, LabB");
        fixtures.graded(course, student, uncertain(2));
        wrongOn(student, "49");

        get("groups").body("items.name", equalTo(List.of("LabB", "Other", "Tutorial1")));
        get("groups").body("items.members", equalTo(List.of(1, 0, 1)));
        get("marks").body("items.group", equalTo(List.of("LabB, Tutorial1")));
        Map.of("", 1, "LabB", 1, "Tutorial1", 1, "Other", 0).forEach((group, found) -> {
            get("marks?group=" + group).body("items", hasSize(found));
            get("members?role=student&group=" + group).body("items", hasSize(found));
            get("review/queue?group=" + group).body("items", hasSize(found));
            get("review/failures/primes?group=" + group).body("items", hasSize(found));
            get("problems/primes/leaderboard?group=" + group).body("entries", hasSize(found));
        });
    }

    @Test
    void savingAPersonKeepsTheirGroupsAndAnImportReplacesThem() {
        importRoster("username;groups\n" + student.username() + ";A, B");
        assertThat(putInGroups("A, B")).isEqualTo("A, B");
        assertThat(putInGroups("C, B")).isEqualTo("B, C");
        get("groups").body("items.name", equalTo(List.of("A", "B", "C")));

        importRoster("username;groups\n" + student.username() + ";A, C");

        get("marks").body("items.group", equalTo(List.of("A, C")));
        assertThat(putInGroups("Monday, 10:00")).isEqualTo("Monday, 10:00");
        assertThat(putInGroups("")).isNull();
    }

    private String putInGroups(String names) {
        return json(lecturer, Map.of("group", names))
                .put(api("members/" + student.username()))
                .then()
                .statusCode(200)
                .extract()
                .path("group");
    }
}
