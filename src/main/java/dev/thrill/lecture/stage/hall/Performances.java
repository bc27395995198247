package dev.thrill.lecture.stage.hall;

import dev.thrill.lecture.stage.Performance;
import dev.thrill.lecture.stage.StageJson;
import dev.thrill.lecture.stage.Venue;
import dev.thrill.platform.live.Live;
import dev.thrill.platform.web.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** Keeps courses' performances. */
@ApplicationScoped
@Transactional
class Performances {
    static final int CODE_LENGTH = 8;

    private final Live live;

    Performances(Live live) {
        this.live = live;
    }

    List<Venue.Listing> latest(long courseId) {
        return SavedPerformance.<SavedPerformance>find("courseId = ?1 order by id desc", courseId)
                .page(0, Venue.MOST_LISTED)
                .list()
                .stream()
                .map(saved -> Venue.Listing.of(saved.id, saved.performance()))
                .toList();
    }

    long add(long courseId, Performance performance) {
        SavedPerformance saved = new SavedPerformance();
        saved.courseId = courseId;
        saved.guessCode = Secrets.legible(CODE_LENGTH);
        saved.body = StageJson.write(performance);
        saved.persist();
        return saved.id;
    }

    Optional<SavedPerformance> find(long courseId, long id) {
        return SavedPerformance.find("courseId = ?1 and id = ?2", courseId, id).firstResultOptional();
    }

    /** Phones hear only of a change in the poll: a hall of them asking at the start of a run would slow it. */
    void save(long courseId, long id, Performance performance) {
        find(courseId, id).ifPresent(saved -> {
            if (!saved.performance().poll().equals(performance.poll())) {
                live.publish(saved.topic(), "changed");
            }
            saved.body = StageJson.write(performance);
        });
    }

    void delete(long courseId, long id) {
        find(courseId, id).ifPresent(saved -> {
            live.publish(saved.topic(), "changed");
            saved.delete();
        });
    }
}
