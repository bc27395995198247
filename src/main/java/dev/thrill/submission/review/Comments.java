package dev.thrill.submission.review;

import dev.thrill.account.Visitor;
import dev.thrill.course.CourseVisit;
import dev.thrill.course.StaffLog;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import dev.thrill.submission.Submission;
import dev.thrill.submission.Submissions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Comments on submissions. */
@ApplicationScoped
public class Comments {
    private static final int MAX_LENGTH = 10_000;
    private static final int MAX_ON_ONE_SUBMISSION = 200;

    private final Visitor visitor;
    private final CourseVisit visit;
    private final Submissions submissions;
    private final StaffLog log;

    Comments(Visitor visitor, CourseVisit visit, Submissions submissions, StaffLog log) {
        this.visitor = visitor;
        this.visit = visit;
        this.submissions = submissions;
        this.log = log;
    }

    /** The oldest first. */
    public List<CommentView> on(long submissionId) {
        return Comment.<Comment>list(
                        "from Comment c left join fetch c.author where c.submissionId = ?1 order by c.id", submissionId)
                .stream()
                .map(CommentView::of)
                .toList();
    }

    @Transactional
    CommentView add(long submissionId, @Nullable String text, @Nullable String line) {
        Submission submission = submissions.require(submissionId);
        if (Comment.count("submissionId", submissionId) >= MAX_ON_ONE_SUBMISSION) {
            throw Refusal.conflict("A submission may have at most " + MAX_ON_ONE_SUBMISSION + " comments.");
        }
        int lines = (int)
                Objects.requireNonNullElse(submission.file().source, "").lines().count();
        Comment comment = new Comment();
        comment.submissionId = submissionId;
        comment.author = visitor.account();
        comment.line = Text.optionalNumber("The line", line, 1, Math.max(1, lines));
        comment.text = Text.paragraphs("The comment", text, MAX_LENGTH);
        comment.persist();
        log.record(submission.account, "commented", "Submission " + submissionId);
        return CommentView.of(comment);
    }

    @Transactional
    void remove(long submissionId, long commentId) {
        Comment comment = Comment.<Comment>find("id = ?1 and submissionId = ?2", commentId, submissionId)
                .firstResultOptional()
                .orElseThrow(() -> Refusal.notFound("This submission has no such comment."));
        if (!visit.isLecturer() && (comment.author == null || comment.author.id != visitor.id())) {
            throw Refusal.forbidden("Only its writer or a lecturer can delete a comment.");
        }
        comment.delete();
        Submission submission = submissions.require(submissionId);
        log.record(submission.account, "deleted a comment", "Submission " + submissionId + ": " + comment.text);
    }
}
