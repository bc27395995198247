package dev.thrill.course;

import dev.thrill.account.Account;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;

/** Writes a course's log of staff actions, in the transaction of the action itself. */
@ApplicationScoped
@Transactional
public class Audit {
    private final Event<StaffActed> acted;

    Audit(Event<StaffActed> acted) {
        this.acted = acted;
    }

    public void record(Course course, Account actor, String action, String detail) {
        record(course, actor, null, action, detail);
    }

    /** The detail should not name the subject, whose name would then outlive their erasure. */
    public void record(Course course, Account actor, @Nullable Account subject, String action, String detail) {
        write(course, actor, subject, action, detail);
        acted.fire(new StaffActed(course.id));
    }

    /** It changes nothing, so nobody is told to work the course's marks out again. */
    void recordDownload(Course course, Account actor, String action, String detail) {
        write(course, actor, null, action, detail);
    }

    private static void write(Course course, Account actor, @Nullable Account subject, String action, String detail) {
        AuditEntry entry = new AuditEntry();
        entry.course = course;
        entry.actor = actor;
        entry.subject = subject;
        entry.action = action;
        entry.detail = detail;
        entry.persist();
    }
}
