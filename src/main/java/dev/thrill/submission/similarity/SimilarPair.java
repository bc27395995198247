package dev.thrill.submission.similarity;

import dev.thrill.platform.database.NumberedEntity;
import dev.thrill.submission.Submission;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.List;

/** Two students' submissions that JPlag found alike, with the lines on which they match. */
@Entity
public class SimilarPair extends NumberedEntity {
    public long checkId;

    @ManyToOne(fetch = FetchType.LAZY)
    public Submission first;

    @ManyToOne(fetch = FetchType.LAZY)
    public Submission second;

    public double similarity;
    public int tokens;
    public List<Integer> firstLines;
    public List<Integer> secondLines;
}
