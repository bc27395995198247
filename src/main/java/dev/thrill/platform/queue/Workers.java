package dev.thrill.platform.queue;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** The register of workers, which each keeps up to date for itself. */
@ApplicationScoped
@Transactional
public class Workers {
    private final Session database;
    private final QueueSettings settings;

    Workers(Session database, QueueSettings settings) {
        this.database = database;
        this.settings = settings;
    }

    /** Those heard from within a lease, by name. */
    public List<WorkerState> alive() {
        return database
                .createNativeQuery("""
                        select name, array_to_string(languages, ' '), cores, fault, started_at, jobs_done,
                               look_seconds, turn_seconds,
                               (select min(kind) from job where picked and picked_by = name)
                        from worker where seen_at > now() - make_interval(secs => :lease) order by name""", Object[].class)
                .setParameter("lease", settings.lease().toSeconds())
                .getResultList()
                .stream()
                .map(row -> new WorkerState(
                        (String) row[0],
                        List.of(((String) row[1]).split(" ")),
                        (Integer) row[2],
                        (String) row[3],
                        (Instant) row[4],
                        (Long) row[5],
                        (Double) row[6],
                        (Double) row[7],
                        (String) row[8]))
                .toList();
    }

    void announce(String name, Set<String> languages, @Nullable String fault, JobDurations pace) {
        database.createNativeMutationQuery("""
                insert into worker (name, languages, cores, fault, jobs_done, look_seconds, turn_seconds)
                values (:name, :languages, :cores, :fault, :done, :look, :turn)
                on conflict (name) do update
                set fault = excluded.fault, jobs_done = excluded.jobs_done, seen_at = now(),
                    look_seconds = excluded.look_seconds, turn_seconds = excluded.turn_seconds""")
                .setParameter("name", name)
                .setParameter("languages", languages.stream().sorted().toArray(String[]::new))
                .setParameter("cores", Runtime.getRuntime().availableProcessors())
                .setParameter("fault", fault, String.class)
                .setParameter("done", pace.jobsDone())
                .setParameter("look", pace.lookSeconds())
                .setParameter("turn", pace.turnSeconds())
                .executeUpdate();
    }

    /** Also forgets workers that were killed long ago. */
    void withdraw(String name) {
        database.createNativeMutationQuery(
                        "delete from worker where name = :name or seen_at < now() - interval '1 day'")
                .setParameter("name", name)
                .executeUpdate();
    }
}
