package dev.thrill.submission.review;

import dev.thrill.language.text.Listing;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A comment as it is read.
 *
 * @param file the one that holds the line, in a program of several
 * @param line the line of the source that it is about, from 1
 */
public record CommentView(
        long id,
        @Nullable Author author,
        @Nullable String file,
        @Nullable Integer line,
        String text,
        Instant createdAt) {
    static CommentView of(Comment comment, Listing listing) {
        Author author = comment.author == null ? null : Author.of(comment.author);
        if (comment.line != null && listing.hasSeveral()) {
            Listing.Line line = listing.line(comment.line);
            return new CommentView(comment.id, author, line.file(), line.number(), comment.text, comment.createdAt);
        }
        return new CommentView(comment.id, author, null, comment.line, comment.text, comment.createdAt);
    }
}
