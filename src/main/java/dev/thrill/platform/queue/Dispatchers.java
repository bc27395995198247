package dev.thrill.platform.queue;

import dev.thrill.platform.live.Live;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.sql.DataSource;

/** Makes dispatchers, and holds the beans that they share. */
@Singleton
public class Dispatchers {
    final DataSource dataSource;
    final QueueSettings settings;
    final Queue queue;
    final Leases leases;
    final Tries tries;
    final Workers workers;
    final Live live;

    Dispatchers(
            DataSource dataSource,
            QueueSettings settings,
            Queue queue,
            Leases leases,
            Tries tries,
            Workers workers,
            Live live) {
        this.dataSource = dataSource;
        this.settings = settings;
        this.queue = queue;
        this.leases = leases;
        this.tries = tries;
        this.workers = workers;
        this.live = live;
    }

    /**
     * The dispatcher takes no job before its first {@link Dispatcher#report}.
     *
     * @param fault finds out why the worker cannot work at present
     */
    public Dispatcher open(
            String name, List<JobHandler> handlers, Set<String> languages, Supplier<Optional<String>> fault) {
        return new Dispatcher(this, name, handlers, languages, fault);
    }
}
