package dev.thrill.course;

import dev.thrill.account.Account;
import dev.thrill.account.Visitor;
import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;

/** Logs what the visitor does in the course that the request is about. */
@ApplicationScoped
public class StaffLog {
    private final Audit audit;
    private final Visitor visitor;
    private final CourseVisit visit;

    StaffLog(Audit audit, Visitor visitor, CourseVisit visit) {
        this.audit = audit;
        this.visitor = visitor;
        this.visit = visit;
    }

    public void record(String action, String detail) {
        audit.record(visit.course(), visitor.account(), action, detail);
    }

    public void recordDownload(String action, String detail) {
        audit.recordDownload(visit.course(), visitor.account(), action, detail);
    }

    public void record(@Nullable Account subject, String action, String detail) {
        audit.record(visit.course(), visitor.account(), subject, action, detail);
    }
}
