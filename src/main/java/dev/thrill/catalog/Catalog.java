package dev.thrill.catalog;

import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemSets;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The problems that this server can grade. */
@ApplicationScoped
public class Catalog {
    private final Map<String, Problem> shipped = ProblemSets.shipped();

    public Optional<Problem> find(String name) {
        return Optional.ofNullable(shipped.get(name));
    }

    public List<Problem> all() {
        return List.copyOf(shipped.values());
    }
}
