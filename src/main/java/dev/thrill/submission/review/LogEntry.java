package dev.thrill.submission.review;

import dev.thrill.account.Account;
import dev.thrill.course.AuditEntry;
import dev.thrill.course.Course;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One staff action.
 *
 * @param actor null once their account is erased
 * @param subject the person it was done to, if any
 */
public record LogEntry(
        Instant at,
        @Nullable String actor,
        String action,
        @Nullable String subject,
        String detail) {
    static Page<LogEntry> in(Course course, Paging paging) {
        return paging.of(AuditEntry.in(course))
                .map(entry -> new LogEntry(
                        entry.at, username(entry.actor), entry.action, username(entry.subject), entry.detail));
    }

    private static @Nullable String username(@Nullable Account account) {
        return account == null ? null : account.username;
    }
}
