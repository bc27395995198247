package dev.thrill.course.people;

import dev.thrill.account.Account;
import dev.thrill.course.Member;
import dev.thrill.course.Role;
import dev.thrill.platform.web.Redirect;
import org.jspecify.annotations.Nullable;

/**
 * One member, as staff see them.
 *
 * @param claimed false until a rostered person has set a password or signed in through the university
 */
public record MemberDetails(
        String username,
        String name,
        String email,
        Role role,
        @Nullable String group,
        String pseudonym,
        @Nullable String nickname,
        boolean optedOut,
        boolean claimed) {

    static MemberDetails of(Member member) {
        Account account = member.account;
        return new MemberDetails(
                account.username,
                account.name,
                account.email,
                member.role,
                GroupNames.joined(member.groupNames()),
                member.pseudonym,
                member.nickname,
                member.optedOut,
                account.isClaimed());
    }

    /** The username as one segment of a path. */
    public String segment() {
        return Redirect.encode(username);
    }
}
