package dev.thrill.platform.queue;

import dev.thrill.platform.database.Queries;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The register of workers, which each keeps up to date for itself. */
@ApplicationScoped
@Transactional
public class Workers {
    private final QueueSettings settings;

    Workers(QueueSettings settings) {
        this.settings = settings;
    }

    /** Those heard from within a lease, by name. */
    public List<WorkerState> alive() {
        return Queries.sql(Object[].class, """
                        select name, array_to_string(languages, ' '), cores, fault, started_at, jobs_done,
                               look_seconds, turn_seconds,
                               (select min(kind) from job where picked and picked_by = name and priority > ?2)
                        from worker where seen_at > now() - make_interval(secs => ?1) order by name""", settings.lease().toSeconds(), Lane.SPARE_TIME.priority).list().stream()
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
        Queries.update(
                """
                insert into worker (name, languages, cores, fault, jobs_done, look_seconds, turn_seconds)
                values (?1, ?2, ?3, ?4, ?5, ?6, ?7)
                on conflict (name) do update
                set fault = excluded.fault, jobs_done = excluded.jobs_done, seen_at = now(),
                    look_seconds = excluded.look_seconds, turn_seconds = excluded.turn_seconds""",
                name,
                languages.stream().sorted().toArray(String[]::new),
                Runtime.getRuntime().availableProcessors(),
                fault,
                pace.jobsDone(),
                pace.lookSeconds(),
                pace.turnSeconds());
    }

    /** Also forgets workers that were killed long ago. */
    void withdraw(String name) {
        Queries.update("delete from worker where name = ?1 or seen_at < now() - interval '1 day'", name);
    }
}
