package dev.thrill.platform.web;

import dev.thrill.platform.database.Queries;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;

/** Counts uses of something in fixed windows. The counts are in the database, so all web servers share them. */
@ApplicationScoped
@Transactional
public class RateLimiter {
    record Window(Integer spent, Long secondsLeft) {}

    /** Counts one use, or refuses with 429 and the reason. The use is undone if the caller's transaction is. */
    public void spend(String key, int limit, Duration window, String reason) {
        Window present = Queries.sql(Window.class, """
                        insert into rate_window as present values (?1, 1, now() + make_interval(secs => ?2))
                        on conflict (key) do update set
                            spent = case when present.ends_at > now() then present.spent + 1 else 1 end,
                            ends_at = case when present.ends_at > now() then present.ends_at else excluded.ends_at end
                        returning spent, cast(floor(extract(epoch from ends_at - now())) as bigint)""", Secrets.sha256(key), window.toSeconds())
                .getSingleResult();
        if (present.spent() > limit) {
            Duration wait = Duration.ofSeconds(present.secondsLeft() + 1);
            long minutes = (wait.toSeconds() + 58) / 60;
            throw Refusal.tooMany(
                    reason + " Try again in " + (minutes > 1 ? minutes + " minutes." : "a minute."), wait);
        }
        if (present.spent() == 1) {
            dropEndedWindows();
        }
    }

    /** Takes back one use. */
    public void refund(String key) {
        Queries.update("update rate_window set spent = spent - 1 where key = ?1 and spent > 0", Secrets.sha256(key));
    }

    public void forget(String key) {
        Queries.update("delete from rate_window where key = ?1", Secrets.sha256(key));
    }

    private void dropEndedWindows() {
        Queries.update("""
                        delete from rate_window where key in
                            (select key from rate_window where ends_at < now() - interval '1 day' for update skip locked)""");
    }
}
