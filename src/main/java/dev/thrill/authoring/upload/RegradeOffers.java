package dev.thrill.authoring.upload;

import dev.thrill.account.Visitor;
import dev.thrill.course.Role;
import dev.thrill.platform.catalog.Catalog;
import dev.thrill.platform.database.Queries;
import dev.thrill.submission.Status;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds where a new version has left reports behind, in the courses that the visitor lectures. */
@ApplicationScoped
class RegradeOffers {
    private final Visitor visitor;
    private final Catalog catalog;

    RegradeOffers(Visitor visitor, Catalog catalog) {
        this.visitor = visitor;
        this.catalog = catalog;
    }

    List<RegradeOffer> all() {
        List<String> current = catalog.all().stream()
                .map(problem -> problem.name() + " " + problem.version())
                .toList();
        return Queries.hql(
                        RegradeOffer.class, """
                        select c.slug, c.name, s.problem, count(*) from Submission s join s.course c
                        where s.status = ?1 and s.problem || ' ' || s.problemVersion not in ?2
                          and (?3 = true or exists (
                              from Member m where m.course = c and m.account.id = ?4 and m.role = ?5))
                        group by c.slug, c.name, s.problem order by s.problem, c.slug""", Status.DONE, current, visitor.isAdmin(), visitor.id(), Role.LECTURER)
                .list();
    }

    List<RegradeOffer> forProblem(String name) {
        return all().stream().filter(offer -> offer.problem().equals(name)).toList();
    }
}
