package dev.thrill.submission.review;

import dev.thrill.account.Visitor;
import dev.thrill.course.CourseVisit;
import dev.thrill.course.StaffLog;
import dev.thrill.language.text.Listing;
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
        Listing listing = Listing.of(source(submissionId));
        return Comment.<Comment>list(
                        "from Comment c left join fetch c.author where c.submissionId = ?1 order by c.id", submissionId)
                .stream()
                .map(comment -> CommentView.of(comment, listing))
                .toList();
    }

    @Transactional
    CommentView add(long submissionId, @Nullable String text, @Nullable String line) {
        Submission submission = submissions.require(submissionId);
        if (Comment.count("submissionId", submissionId) >= MAX_ON_ONE_SUBMISSION) {
            throw Refusal.conflict("A submission may have at most " + MAX_ON_ONE_SUBMISSION + " comments.");
        }
        Comment comment = new Comment();
        comment.submissionId = submissionId;
        comment.author = visitor.account();
        comment.line = listedLine(line, source(submissionId));
        comment.text = Text.paragraphs("The comment", text, MAX_LENGTH);
        comment.persist();
        log.record(submission.account, "commented", "Submission " + submissionId);
        return CommentView.of(comment, Listing.of(source(submissionId)));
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

    private String source(long submissionId) {
        return Objects.requireNonNullElse(submissions.require(submissionId).file().source, "");
    }

    /** Among several files a line is written as {@code Sieve.java:12}, and a number alone is the main file's. */
    private static @Nullable Integer listedLine(@Nullable String typed, String source) {
        Listing listing = Listing.of(source);
        int lines = (int) source.lines().count();
        if (typed == null || !listing.hasSeveral()) {
            return Text.optionalNumber("The line", typed, 1, Math.max(1, lines));
        }
        List<Listing.File> files = listing.files();
        int colon = typed.lastIndexOf(':');
        String name =
                colon < 0 ? files.get(0).path() : typed.substring(0, colon).strip();
        List<String> paths = files.stream().map(Listing.File::path).toList();
        int at = paths.indexOf(name);
        if (at < 0) {
            throw Refusal.badRequest("Name one of its files before the colon: " + String.join(", ", paths) + ".");
        }
        int heading = files.get(at).heading();
        int last = at + 1 < files.size() ? files.get(at + 1).heading() - 1 : lines;
        Integer line = Text.optionalNumber("The line", typed.substring(colon + 1), 1, last - heading);
        return line == null ? null : heading + line;
    }
}
