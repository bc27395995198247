package dev.thrill.course;

import dev.thrill.account.Account;
import dev.thrill.platform.database.NumberedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hibernate.annotations.BatchSize;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** One person's place in one course. */
@Entity
@DynamicUpdate
public class Member extends NumberedEntity {
    @ManyToOne(fetch = FetchType.LAZY)
    public Course course;

    @ManyToOne(fetch = FetchType.LAZY)
    public Account account;

    @Enumerated(EnumType.STRING)
    public Role role;

    @ManyToMany
    @JoinTable(
            name = "member_group",
            joinColumns = @JoinColumn(name = "member_id"),
            inverseJoinColumns = @JoinColumn(name = "group_id"))
    @BatchSize(size = 1000)
    public Set<Group> groups = new HashSet<>();

    /** Text, since leading zeros matter. Empty when unknown. */
    public String studentNumber = "";

    public String pseudonym;
    public @Nullable String nickname;

    /** Whether they have asked to be left off the leaderboards. */
    public boolean optedOut;

    public static Optional<Member> of(Course course, Account account) {
        return find("course.id = ?1 and account.id = ?2", course.id, account.id).firstResultOptional();
    }

    /** The admin counts as staff of every course. */
    public static boolean isStaff(Course course, Account account) {
        return account.admin
                || of(course, account).filter(member -> member.role.isStaff()).isPresent();
    }

    public static List<Member> coursesOf(Account account) {
        return list("from Member m join fetch m.course c where m.account.id = ?1 order by c.name", account.id);
    }

    public List<String> groupNames() {
        return groups.stream().map(group -> group.name).sorted().toList();
    }

    /** The only name that a leaderboard shows. */
    public String boardName() {
        return nickname == null ? pseudonym : nickname;
    }
}
