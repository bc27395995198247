package dev.thrill.lecture.stage.hall;

import dev.thrill.lecture.stage.Performance;
import dev.thrill.lecture.stage.StageJson;
import dev.thrill.platform.database.NumberedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

/** A performance given in a course. */
@Entity
@Table(name = "performance")
public class SavedPerformance extends NumberedEntity {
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
