package dev.thrill.submission.custominput;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thrill.grading.Trial;
import dev.thrill.platform.database.NumberedEntity;
import dev.thrill.submission.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A person's latest run on an input of their own. */
@Entity
@Table(name = "trial")
@DynamicUpdate
public class StoredTrial extends NumberedEntity {
    private static final ObjectMapper JSON = new ObjectMapper();

    public long accountId;
    public String fileName;
    public byte[] bytes;

    /** Bytes, because PostgreSQL's text cannot hold NUL. */
    public byte[] input;

    public @Nullable String result;

    Optional<Trial> trial() {
        return Optional.ofNullable(result).map(json -> StoredJson.read(json, Trial.class));
    }

    void complete(Trial trial) {
        result = JSON.valueToTree(trial).toString();
    }
}
