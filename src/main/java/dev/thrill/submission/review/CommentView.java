package dev.thrill.submission.review;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A comment as it is read.
 *
 * @param line the line of the source that it is about, from 1
 */
public record CommentView(
        long id, @Nullable Author author, @Nullable Integer line, String text, Instant createdAt) {
    static CommentView of(Comment comment) {
        Author author = comment.author == null ? null : Author.of(comment.author);
        return new CommentView(comment.id, author, comment.line, comment.text, comment.createdAt);
    }
}
