package dev.thrill.platform.live;

import dev.thrill.platform.database.Queries;
import io.smallrye.mutiny.Multi;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** Tells open pages that something changed, whichever process changed it, through PostgreSQL's NOTIFY. */
@ApplicationScoped
public class Live {
    /** Sent first, and again whenever events may have been missed: read the present state afresh. */
    public static final String REFRESH = "refresh";

    /** Keeps proxies from closing a quiet stream, and lets a page notice a dead one. */
    public static final String HEARTBEAT = "heartbeat";

    /** PostgreSQL refuses a payload of 8,000 bytes, and the topic needs some of them. */
    public static final int MAX_DATA_BYTES = 7_000;

    private static final Duration HEARTBEAT_INTERVAL = Duration.ofSeconds(20);

    private final Subscribers subscribers;
    private final NotificationListener listener;

    Live(Subscribers subscribers, NotificationListener listener) {
        this.subscribers = subscribers;
        this.listener = listener;
    }

    /** Delivers one line to the topic's subscribers on every server, if and when the transaction commits. */
    @Transactional
    public void publish(String topic, String data) {
        if (data.getBytes(StandardCharsets.UTF_8).length > MAX_DATA_BYTES) {
            throw new IllegalArgumentException("An event on " + topic + " is over " + MAX_DATA_BYTES + " bytes");
        }
        Queries.sql(
                        String.class,
                        "select cast(pg_notify(?1, ?2) as text)",
                        NotificationListener.CHANNEL,
                        topic + NotificationListener.SEPARATOR + data)
                .getSingleResult();
    }

    /** The topic's events, to be returned as server-sent events. A subscriber holds no thread and no connection. */
    public Multi<String> subscribe(String topic) {
        listener.start();
        Multi<String> heartbeats = Multi.createFrom()
                .ticks()
                .startingAfter(HEARTBEAT_INTERVAL)
                .every(HEARTBEAT_INTERVAL)
                .onOverflow()
                .drop()
                .map(tick -> HEARTBEAT);
        return Multi.createBy().merging().streams(subscribers.of(topic), heartbeats);
    }
}
