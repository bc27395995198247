package dev.thrill.board.leaderboard;

import dev.thrill.course.BoardsChanged;
import dev.thrill.course.MembersChanged;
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

    void boards(@Observes BoardsChanged change) {
        announce(change.courseId());
    }

    void members(@Observes MembersChanged change) {
        announce(change.courseId());
    }

    private void announce(long courseId) {
        cache.outdate(courseId);
        live.publish("board:" + courseId, "changed");
    }
}
