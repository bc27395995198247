package dev.thrill.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A secret that stands for an account. Only its hash is stored. */
@Entity
public class Token extends PanacheEntityBase {
    /** What the secret is good for; it is good for nothing else. */
    public enum Kind {
        API,
        SESSION,
        /** A one-time link that sets the password. */
        CLAIM
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    @ManyToOne(fetch = FetchType.LAZY)
    public Account account;

    @Enumerated(EnumType.STRING)
    public Kind kind;

    public String hash;
    public String label;
    public Instant createdAt = Instant.now();
    public @Nullable Instant expiresAt;
}
