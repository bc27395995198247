package dev.thrill.submission.similarity;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.thrill.platform.web.Page;
import dev.thrill.submission.Submission;
import dev.thrill.submission.review.Author;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a similarity check found. These are leads for staff, and change no verdict or mark.
 *
 * @param state {@code running}, {@code done} or {@code failed}
 */
public record Leads(
        String problem,
        String state,
        Instant startedAt,
        int compared,
        int leftOut,
        List<Unparsed> unparsed,
        @Nullable String failure,
        @JsonUnwrapped Page<Lead> pairs) {

    /**
     * Two programs that are alike, the earlier upload first.
     *
     * @param similarity the part of their tokens that match, starter code aside, from 0 to 1
     */
    public record Lead(long id, double similarity, int matchedTokens, Side first, Side second) {
        static Lead of(SimilarPair pair) {
            Side one = Side.of(pair.first, pair.firstLines);
            Side other = Side.of(pair.second, pair.secondLines);
            return other.uploadedAt.isBefore(one.uploadedAt)
                    ? new Lead(pair.id, pair.similarity, pair.tokens, other, one)
                    : new Lead(pair.id, pair.similarity, pair.tokens, one, other);
        }

        public long percent() {
            return Math.round(similarity * 100);
        }
    }

    /** A program that JPlag could not parse. It was compared as plain tokens, which a light rewrite can defeat. */
    public record Unparsed(long submissionId, @JsonUnwrapped Author student) {}

    /** One of the two, with the lines that match the other. */
    public record Side(long submissionId, @JsonUnwrapped Author student, Instant uploadedAt, List<Integer> lines) {
        static Side of(Submission submission, List<Integer> lines) {
            return new Side(submission.id, Author.of(submission.account), submission.uploadedAt, lines);
        }
    }
}
