package dev.thrill.submission.similarity;

import dev.thrill.submission.Submission;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.List;

/** Two students' submissions that JPlag found alike, with the lines on which they match. */
@Entity
public class SimilarPair extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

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
