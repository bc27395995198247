package dev.thrill.lecture.stage.hall;

import dev.thrill.course.Course;
import dev.thrill.lecture.stage.Performance;
import dev.thrill.lecture.stage.StageApi;
import dev.thrill.lecture.stage.Venue;
import dev.thrill.lecture.timing.Contender;
import dev.thrill.platform.catalog.Catalog;
import dev.thrill.problem.Problem;
import dev.thrill.sandbox.Sandbox;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import java.util.List;
import java.util.Optional;

/** The server's theatre, in which every program is confined, and each course's venue in it. */
@ApplicationScoped
class CourseStages {
    private final StageApi theatre;
    private final Catalog catalog;
    private final Performances performances;
    private final Challengers challengers;
    private final Guesses guesses;

    CourseStages(Catalog catalog, Performances performances, Challengers challengers, Guesses guesses) {
        this.catalog = catalog;
        this.performances = performances;
        this.challengers = challengers;
        this.guesses = guesses;
        theatre = new StageApi(Sandbox.confined(), StageApi.UNWATCHED);
    }

    StageApi theatre() {
        return theatre;
    }

    Venue of(Course course) {
        return new Hall(course.id, new Venue.Place(course.name, "/courses/" + course.slug));
    }

    /** Before the database goes, so that a run that is cut short is saved. */
    void close(@Observes(notifyObserver = Reception.IF_EXISTS) ShutdownEvent event) {
        theatre.close();
    }

    private final class Hall implements Venue {
        private final long courseId;
        private final Place place;

        Hall(long courseId, Place place) {
            this.courseId = courseId;
            this.place = place;
        }

        @Override
        public Place place() {
            return place;
        }

        /** Open in the course or not: a lecture may come before the problem is set. */
        @Override
        public List<Problem> problems() {
            return catalog.all();
        }

        @Override
        public List<Listing> saved() {
            return performances.latest(courseId);
        }

        @Override
        public long add(Performance performance) {
            return performances.add(courseId, performance);
        }

        @Override
        public Optional<Performance> load(long id) {
            return performances.find(courseId, id).map(SavedPerformance::performance);
        }

        @Override
        public void save(long id, Performance performance) {
            performances.save(courseId, id, performance);
        }

        @Override
        public void delete(long id) {
            performances.delete(courseId, id);
        }

        @Override
        public List<Offer> submissions(String problem) {
            return challengers.best(courseId, problem);
        }

        @Override
        public Optional<Contender> submission(String problem, long id) {
            return challengers.find(courseId, problem, id);
        }

        @Override
        public Optional<String> guessPath(long id) {
            return performances.find(courseId, id).map(saved -> "/guess/" + saved.guessCode);
        }

        @Override
        public List<Integer> guesses(long id, int round) {
            return guesses.tally(id, round);
        }
    }
}
