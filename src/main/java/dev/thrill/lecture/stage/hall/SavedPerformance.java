package dev.thrill.lecture.stage.hall;

import dev.thrill.lecture.stage.Performance;
import dev.thrill.lecture.stage.StageJson;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A performance given in a course. */
@Entity
@Table(name = "performance")
public class SavedPerformance extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long courseId;

    /** The last part of the address at which phones guess. */
    public String guessCode;

    public String body;

    Performance performance() {
        return StageJson.performance(body);
    }

    String topic() {
        return "stage:" + id;
    }
}
