package dev.thrill.submission.marks;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.thrill.account.Account;
import dev.thrill.course.Course;
import dev.thrill.course.Member;
import dev.thrill.course.assignment.Assignment;
import dev.thrill.course.assignment.Points;
import dev.thrill.course.roster.Students;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hibernate.Hibernate;
import org.jspecify.annotations.Nullable;

/** Gathers marks, with a few queries for each assignment and none for each student. */
@ApplicationScoped
public class MarkSheets {
    /**
     * A course's assignments, and one page of its students.
     *
     * @param awaitingOnAnyPage so that the first page cannot look final while a later one is not
     */
    public record Paged(
            List<MarkSheet.Column> assignments,
            @JsonUnwrapped Page<StudentMarks> students,
            @JsonIgnore List<Awaited> awaitingOnAnyPage,
            @JsonIgnore Map<String, List<Awaited>> awaitingByUsername) {

        @JsonProperty
        public List<Awaited> awaiting() {
            Set<String> listed =
                    students.items().stream().map(StudentMarks::username).collect(Collectors.toSet());
            return awaitingOnAnyPage.stream()
                    .filter(each -> listed.contains(each.username()))
                    .toList();
        }

        public List<Awaited> awaitingFor(String username, String problem) {
            return awaitingByUsername.getOrDefault(username, List.of()).stream()
                    .filter(each -> each.problem().equals(problem))
                    .toList();
        }
    }

    private final Marks marks;
    private final AwaitedResults awaited;

    MarkSheets(Marks marks, AwaitedResults awaited) {
        this.marks = marks;
        this.awaited = awaited;
    }

    public MarkSheet of(Course course, @Nullable String group) {
        // First, so that a grading which ends meanwhile is in the marks if it is not in this list.
        List<Awaited> awaiting = awaited.in(course, group);
        return sheet(course, Students.of(course, group).list(), awaiting);
    }

    Paged page(Course course, @Nullable String group, Paging paging) {
        List<Awaited> awaiting = awaited.in(course, group);
        Page<Member> students = paging.of(Students.of(course, group));
        MarkSheet sheet = sheet(course, students.items(), awaiting);
        return new Paged(
                sheet.assignments(),
                new Page<>(sheet.students(), students.page(), students.more()),
                awaiting,
                awaiting.stream().collect(Collectors.groupingBy(Awaited::username)));
    }

    private MarkSheet sheet(Course course, List<Member> students, List<Awaited> awaiting) {
        // In one batch, now: in a transaction any other query makes Hibernate forget which it could load together.
        students.forEach(student -> Hibernate.initialize(student.groups));
        List<Long> ids = students.stream().map(student -> student.account.id).toList();
        List<MarkSheet.Column> columns = Assignment.in(course).stream()
                .map(assignment ->
                        new MarkSheet.Column(assignment.problem, assignment.title, plain(assignment.fullPoints())))
                .toList();
        Map<String, Map<Long, Mark>> byProblem = marks.in(course, ids);
        return new MarkSheet(
                columns,
                students.stream().map(student -> row(student, byProblem)).toList(),
                awaiting);
    }

    private static StudentMarks row(Member student, Map<String, Map<Long, Mark>> byProblem) {
        Map<String, StudentMarks.Mark> earned = new LinkedHashMap<>();
        byProblem.forEach((problem, byAccount) -> {
            Mark mark = byAccount.get(student.account.id);
            if (mark != null && (mark.step() != null || mark.overrideReason() != null)) {
                earned.put(
                        problem,
                        new StudentMarks.Mark(
                                plain(mark.points()),
                                mark.step(),
                                mark.submissionId(),
                                mark.daysLate(),
                                mark.overrideReason(),
                                mark.freeLateDays()));
            }
        });
        Account account = student.account;
        return new StudentMarks(
                account.username,
                account.name,
                account.email,
                student.studentNumber,
                Students.groupOf(student),
                earned);
    }

    /** Without needless zeros, and never with an exponent. */
    public static BigDecimal plain(BigDecimal points) {
        return new BigDecimal(Points.shown(points));
    }
}
