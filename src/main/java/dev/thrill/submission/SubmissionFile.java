package dev.thrill.submission;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A submission's contents, kept apart so that lists do not load them. */
@Entity
@Immutable
public class SubmissionFile extends PanacheEntityBase {
    /** The submission's id. */
    @Id
    public long id;

    /** Exactly as sent. */
    public byte[] bytes;

    /** The decoded text; null when the upload was rejected. */
    public @Nullable String source;
}
