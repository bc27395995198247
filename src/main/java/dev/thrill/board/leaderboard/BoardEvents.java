package dev.thrill.board.leaderboard;

import dev.thrill.course.BoardsChanged;
import dev.thrill.platform.live.Live;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** Tells open leaderboards and displays to read their course again. The event itself carries nothing. */
@ApplicationScoped
class BoardEvents {
    private final Live live;
    private final BoardCache cache;

    BoardEvents(Live live, BoardCache cache) {
        this.cache = cache;
        this.live = live;
    }

    void announce(@Observes BoardsChanged change) {
        cache.outdate(change.courseId());
        live.publish("board:" + change.courseId(), "changed");
    }
}
