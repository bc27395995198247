package dev.thrill.platform.catalog;

import dev.thrill.platform.database.Queries;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemSets;
import dev.thrill.sandbox.Scratch;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The problems that this server can grade: those that came with it, and verified uploads. The database says which
 * version is current each time, so that every server and worker changes over at the same moment.
 */
@ApplicationScoped
public class Catalog {
    private final Map<String, Problem> shipped = ProblemSets.shipped();
    private final Map<Long, Unpacked> unpacked = new ConcurrentHashMap<>();

    /** A later release may ship a set under a name that a course has marks in, and the upload then keeps the name. */
    @PostConstruct
    void yieldToUploads() {
        QuarkusTransaction.joiningExisting()
                .run(() -> Queries.hql(String.class, "select name from SetVersion where state = VERIFIED")
                        .list()
                        .forEach(shipped::remove));
    }

    /** The current version. */
    @Transactional
    public Optional<Problem> find(String name) {
        Problem builtIn = shipped.get(name);
        if (builtIn != null || !SetName.isValid(name)) {
            return Optional.ofNullable(builtIn);
        }
        Long id = Queries.hql(Long.class, "select max(id) from SetVersion where name = ?1 and state = VERIFIED", name)
                .getSingleResult();
        return Optional.ofNullable(id).map(this::uploaded);
    }

    /** The version that a report names, or the current one if that is no longer kept. */
    @Transactional
    public Optional<Problem> find(String name, String version) {
        return find(name)
                .map(current -> current.version().equals(version)
                        ? current
                        : SetVersion.<SetVersion>find("name = ?1 and version = ?2 and state = VERIFIED", name, version)
                                .firstResultOptional()
                                .map(earlier -> uploaded(earlier.id))
                                .orElse(current));
    }

    /** The current version of each, by name. */
    @Transactional
    public List<Problem> all() {
        SortedMap<String, Problem> problems = new TreeMap<>(shipped);
        SetVersion.currentIds().stream().map(this::uploaded).forEach(problem -> problems.put(problem.name(), problem));
        return List.copyOf(problems.values());
    }

    private Problem uploaded(long id) {
        // A host may clear old temporary files from under a server that has run for weeks.
        return unpacked.compute(id, (key, known) -> known != null && known.isWhole() ? known : unpack(id))
                .problem();
    }

    private static Unpacked unpack(long id) {
        Scratch folder = Scratch.folder();
        try {
            String name = SetArchive.unpack(SetZip.read(id), folder.path());
            return new Unpacked(ProblemSets.load(folder.path(), name), folder);
        } catch (IOException e) {
            folder.close();
            throw new UncheckedIOException(e);
        }
    }

    @PreDestroy
    void removeFolders() {
        unpacked.values().forEach(set -> set.folder().close());
    }

    private record Unpacked(Problem problem, Scratch folder) {
        boolean isWhole() {
            return Files.exists(problem.step(0).reference());
        }
    }
}
