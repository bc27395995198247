package dev.thrill.board.leaderboard;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.thrill.platform.database.Queries;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.function.Supplier;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.engine.spi.TransactionCompletionCallbacks.BeforeCompletionCallback;

/** Keeps ranked boards, since every open page of a class asks for the same one after each change. */
@ApplicationScoped
class BoardCache {
    private record Key(long courseId, long version, Object question) {}

    private static final int MOST_BOARDS = 64;

    /** Only a change made behind the server's back, such as by hand in SQL, waits for this. */
    private static final Duration LIFETIME = Duration.ofSeconds(10);

    private final Cache<Key, Object> boards = Caffeine.newBuilder()
            .maximumSize(MOST_BOARDS)
            .expireAfterWrite(LIFETIME)
            .build();

    /** The version is read before the board, so a kept board is never older than its key says. */
    <T> T get(long courseId, Object question, Class<T> type, Supplier<T> rank) {
        long version = Queries.sql(
                        Long.class,
                        "select coalesce(max(version), 0) from board_version where course_id = ?1",
                        courseId)
                .getSingleResult();
        return type.cast(boards.get(new Key(courseId, version, question), key -> rank.get()));
    }

    /** Written just before the commit: the whole course shares the row, and a lock taken after it could deadlock. */
    void outdate(long courseId) {
        BeforeCompletionCallback count = session -> Queries.update("""
                        insert into board_version as present select id, 1 from course where id = ?1
                        on conflict (course_id) do update set version = present.version + 1""", courseId);
        Panache.getSession()
                .unwrap(SessionImplementor.class)
                .getTransactionCompletionCallbacks()
                .registerCallback(count);
    }
}
