package dev.thrill.course;

import dev.thrill.account.Account;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.List;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** One person's place in one course. */
@Entity
@DynamicUpdate
public class Member extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    @ManyToOne(fetch = FetchType.LAZY)
    public Course course;

    @ManyToOne(fetch = FetchType.LAZY)
    public Account account;

    @Enumerated(EnumType.STRING)
    public Role role;

    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable Group group;

    /** Text, since leading zeros matter. Empty when unknown. */
    public String studentNumber = "";

    public String pseudonym;
    public @Nullable String nickname;

    /** Whether they have asked to be left off the leaderboards. */
    public boolean optedOut;

    public static Optional<Member> of(Course course, Account account) {
        return find("course.id = ?1 and account.id = ?2", course.id, account.id).firstResultOptional();
    }

    public static List<Member> coursesOf(Account account) {
        return list(
                "from Member m join fetch m.course c left join fetch m.group where m.account.id = ?1 order by c.name",
                account.id);
    }

    /** The only name that a leaderboard shows. */
    public String boardName() {
        return nickname == null ? pseudonym : nickname;
    }
}
