package dev.thrill.platform.web;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Duration;

/** Counts uses of something in fixed windows. The counts are in the database, so all web servers share them. */
@ApplicationScoped
@Transactional
public class RateLimiter {
    private final EntityManager database;

    RateLimiter(EntityManager database) {
        this.database = database;
    }

    /** Counts one use, or refuses with 429 and the reason. The use is undone if the caller's transaction is. */
    public void spend(String key, int limit, Duration window, String reason) {
        Object[] row = (Object[]) database.createNativeQuery("""
                        insert into rate_window as present values (:key, 1, now() + make_interval(secs => :seconds))
                        on conflict (key) do update set
                            spent = case when present.ends_at > now() then present.spent + 1 else 1 end,
                            ends_at = case when present.ends_at > now() then present.ends_at else excluded.ends_at end
                        returning spent, extract(epoch from ends_at - now())""")
                .setParameter("key", Secrets.sha256(key))
                .setParameter("seconds", window.toSeconds())
                .getSingleResult();
        int spent = ((Number) row[0]).intValue();
        if (spent > limit) {
            Duration wait = Duration.ofSeconds(((Number) row[1]).longValue() + 1);
            long minutes = (wait.toSeconds() + 58) / 60;
            throw Refusal.tooMany(
                    reason + " Try again in " + (minutes > 1 ? minutes + " minutes." : "a minute."), wait);
        }
        if (spent == 1) {
            dropEndedWindows();
        }
    }

    /** Takes back one use. */
    public void refund(String key) {
        update("update rate_window set spent = spent - 1 where key = :key and spent > 0", key);
    }

    public void forget(String key) {
        update("delete from rate_window where key = :key", key);
    }

    private void update(String sql, String key) {
        database.createNativeQuery(sql).setParameter("key", Secrets.sha256(key)).executeUpdate();
    }

    private void dropEndedWindows() {
        database.createNativeQuery("""
                        delete from rate_window where key in
                            (select key from rate_window where ends_at < now() - interval '1 day' for update skip locked)""").executeUpdate();
    }
}
