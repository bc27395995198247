package dev.thrill.submission.marks;

import dev.thrill.account.Account;
import dev.thrill.course.CourseVisit;
import dev.thrill.course.Member;
import dev.thrill.course.Role;
import dev.thrill.course.StaffLog;
import dev.thrill.course.assignment.Assignment;
import dev.thrill.course.assignment.Points;
import dev.thrill.platform.spreadsheet.UnreadableTableException;
import dev.thrill.platform.web.Download;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What staff do with the marks of the course that they are visiting. Exports read outside a transaction, in which each
 * query would first check the whole class for changes.
 */
@ApplicationScoped
public class Marking {
    public static final int MAX_REASON_LENGTH = 1_000;

    private final CourseVisit visit;
    private final Marks marks;
    private final MarkSheets sheets;
    private final StaffLog log;

    Marking(CourseVisit visit, Marks marks, MarkSheets sheets, StaffLog log) {
        this.visit = visit;
        this.marks = marks;
        this.sheets = sheets;
        this.log = log;
    }

    /** Sets a mark by hand; null points go back to what the submissions earn. */
    @Transactional
    Mark override(String problem, String username, @Nullable BigDecimal points, @Nullable String reason) {
        Assignment assignment = assignment(problem);
        Account student = student(username).account;
        String why = Text.line("The reason", reason, MAX_REASON_LENGTH);
        Mark before = marks.of(assignment, student);
        if (points == null && before.overrideReason() == null) {
            throw Refusal.conflict("This mark has no override to remove.");
        }
        marks.override(assignment, student, points, why);
        Mark after = marks.of(assignment, student);
        log.record(
                student,
                points == null ? "removed a mark override" : "overrode a mark",
                problem + ": " + Points.shown(before.points()) + " to " + Points.shown(after.points()) + " points. "
                        + why);
        return after;
    }

    WorkedMark worked(String problem, String username) {
        return marks.worked(assignment(problem), student(username).account);
    }

    Assignment assignment(String problem) {
        return Assignment.of(visit.course(), problem)
                .orElseThrow(
                        () -> Refusal.notFound("This course has no assignment on \"" + Text.tidy(problem, 60) + "\"."));
    }

    Member student(String username) {
        Member member = visit.memberNamed(username);
        if (member.role != Role.STUDENT) {
            throw Refusal.badRequest("Only students have marks.");
        }
        return member;
    }

    Response csv(@Nullable String group) {
        MarkSheet sheet = sheets.of(visit.course(), group);
        log.recordDownload("exported marks", "As CSV");
        return Download.of(MarksCsv.of(sheet).bytes(), Download.CSV, visit.course().slug + "-marks.csv");
    }

    Gradebook.Preview previewGradebook(byte[] file, GradebookOptions options) {
        try {
            return new Gradebook(file, options, sheets.of(visit.course(), null)).preview();
        } catch (UnreadableTableException unreadable) {
            throw refusal(unreadable);
        }
    }

    Response fillGradebook(byte[] file, GradebookOptions options, String fileName) {
        try {
            Gradebook gradebook = new Gradebook(file, options, sheets.of(visit.course(), null));
            byte[] filled = gradebook.filled();
            log.recordDownload("exported marks", "Into a gradebook");
            return Download.of(filled, MediaType.APPLICATION_OCTET_STREAM, fileName);
        } catch (UnreadableTableException unreadable) {
            throw refusal(unreadable);
        }
    }

    private static Refusal refusal(UnreadableTableException unreadable) {
        return Refusal.of(422, String.valueOf(unreadable.getMessage()));
    }
}
