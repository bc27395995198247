package dev.thrill.authoring.upload;

import dev.thrill.account.Visitor;
import dev.thrill.course.Role;
import dev.thrill.platform.catalog.Catalog;
import dev.thrill.submission.Status;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.util.List;

/** Finds where a new version has left reports behind, in the courses that the visitor lectures. */
@ApplicationScoped
class RegradeOffers {
    private final Visitor visitor;
    private final Catalog catalog;
    private final EntityManager database;

    RegradeOffers(Visitor visitor, Catalog catalog, EntityManager database) {
        this.visitor = visitor;
        this.catalog = catalog;
        this.database = database;
    }

    List<RegradeOffer> all() {
        List<String> current = catalog.all().stream()
                .map(problem -> problem.name() + " " + problem.version())
                .toList();
        return database.createQuery("""
                        select c.slug, c.name, s.problem, count(*) from Submission s join s.course c
                        where s.status = :done and s.problem || ' ' || s.problemVersion not in :current
                          and (:admin = true or exists (
                              from Member m where m.course = c and m.account.id = :visitor and m.role = :lecturer))
                        group by c.slug, c.name, s.problem order by s.problem, c.slug""", RegradeOffer.class)
                .setParameter("done", Status.DONE)
                .setParameter("current", current)
                .setParameter("admin", visitor.isAdmin())
                .setParameter("visitor", visitor.id())
                .setParameter("lecturer", Role.LECTURER)
                .getResultList();
    }

    List<RegradeOffer> forProblem(String name) {
        return all().stream().filter(offer -> offer.problem().equals(name)).toList();
    }
}
