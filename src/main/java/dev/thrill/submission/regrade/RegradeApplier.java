package dev.thrill.submission.regrade;

import dev.thrill.platform.database.Queries;
import dev.thrill.submission.Reports;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Makes a regrade's reports count. Each student has a transaction of their own, since one for a whole class would
 * hold up every upload until it ended. If the server stops midway, applying again does the rest.
 */
@ApplicationScoped
class RegradeApplier {
    /** A fault of the judge never replaces a result. */
    private static final String PENDING = """
            select submission.account.id, after.id from RegradeItem
            where regradeId = ?1 and after.state = PENDING and after.verdict <> JUDGE_ERROR order by id""";

    record Proposal(Long accountId, Long reportId) {}

    private final Regrades regrades;
    private final Reports reports;

    RegradeApplier(Regrades regrades, Reports reports) {
        this.regrades = regrades;
        this.reports = reports;
    }

    void apply(long id) {
        regrades.beginApplying(id);
        Queries.hql(Proposal.class, PENDING, id).list().stream()
                .collect(Collectors.groupingBy(Proposal::accountId))
                .values()
                .forEach(proposals -> QuarkusTransaction.requiringNew().run(() -> applyAll(proposals)));
        regrades.endApplying(id);
    }

    private void applyAll(List<Proposal> proposals) {
        for (Proposal proposal : proposals) {
            reports.apply(proposal.reportId);
            Panache.flush();
            Panache.getSession().clear();
        }
    }
}
