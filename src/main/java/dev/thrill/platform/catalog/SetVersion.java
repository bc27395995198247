package dev.thrill.platform.catalog;

import dev.thrill.platform.database.NumberedEntity;
import dev.thrill.platform.database.Queries;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One upload of a problem set. */
@Entity
public class SetVersion extends NumberedEntity {
    /** Only a verified version can be opened or can grade. */
    public enum State {
        VERIFYING,
        VERIFIED,
        FAILED
    }

    public String name;

    /** The digest by which reports name it. */
    public String version;

    public String title;
    public int steps;

    @Enumerated(EnumType.STRING)
    public State state = State.VERIFYING;

    public String progress = "";

    /** What verification found, as JSON. */
    public @Nullable String verification;

    /** Null once the account is erased. */
    public @Nullable Long uploaderId;

    public Instant uploadedAt;

    /** The version that grades. */
    public static Optional<SetVersion> current(String name) {
        return find("name = ?1 and state = ?2 order by id desc", name, State.VERIFIED)
                .firstResultOptional();
    }

    /** Of every set's version that grades. */
    public static List<Long> currentIds() {
        return Queries.hql(Long.class, "select max(id) from SetVersion where state = VERIFIED group by name")
                .list();
    }

    /** Newest first. */
    public static List<SetVersion> named(String name) {
        return list("name = ?1 order by id desc", name);
    }

    public byte[] zip() {
        return SetZip.read(id);
    }
}
