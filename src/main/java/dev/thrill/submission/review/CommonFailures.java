package dev.thrill.submission.review;

import dev.thrill.course.Course;
import dev.thrill.course.roster.Students;
import dev.thrill.grading.Failure;
import dev.thrill.grading.Verdict;
import dev.thrill.platform.database.Queries;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.problem.Problem;
import dev.thrill.submission.StoredReport;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The inputs that most students fail on. */
@ApplicationScoped
class CommonFailures {
    private static final String COMMONEST = """
            select s.failingCase, s.verdict, count(distinct s.account.id), count(*), max(s.reportId)
            from Submission s join Member m on m.account = s.account and m.course = s.course
            where s.course.id = ?1 and s.problem = ?2 and s.failingCase is not null and m.role = STUDENT
                and (?3 = '' or ?3 in (select g.name from m.groups g))
            group by s.failingCase, s.verdict
            order by 3 desc, 4 desc, 1, 2""";

    /** One way of failing on one case, with its latest instance. */
    public record Common(
            Verdict verdict,
            long students,
            long submissions,
            long exampleId,
            @Nullable Failure example) {}

    record Count(String failingCase, Verdict verdict, Long students, Long submissions, Long reportId) {}

    Page<Common> of(Course course, Problem problem, @Nullable String group, Paging paging) {
        Page<Count> counts = paging.of(
                Queries.hql(Count.class, COMMONEST, course.id, problem.name(), Students.knownGroup(course, group)));
        Function<Long, StoredReport> reports =
                ReportBatch.load(counts.items().stream().map(Count::reportId).toList());
        return counts.map(count -> {
            StoredReport example = reports.apply(count.reportId);
            return new Common(
                    count.verdict,
                    count.students,
                    count.submissions,
                    example.submission.id,
                    example.report().failure());
        });
    }
}
