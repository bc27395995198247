package dev.thrill.lecture.timing;

import dev.thrill.scaling.HumanUnits;
import java.util.List;

/** Something whose length an audience has lived through, or can at least picture. */
public record FamiliarDuration(double seconds, String one, String many) {
    private static final double HOUR = 3_600;
    private static final double DAY = 24 * HOUR;
    private static final double YEAR = 365.25 * DAY;

    /** A time this close below a yardstick is still measured by it. */
    private static final double NEARLY = 0.75;

    private static final List<FamiliarDuration> ALL = List.of(
            new FamiliarDuration(0.3, "a blink", "blinks"),
            new FamiliarDuration(4, "a deep breath", "deep breaths"),
            new FamiliarDuration(30, "a television advert", "television adverts"),
            new FamiliarDuration(210, "a song", "songs"),
            new FamiliarDuration(900, "a coffee break", "coffee breaks"),
            new FamiliarDuration(3_000, "a whole lecture", "whole lectures"),
            new FamiliarDuration(2 * HOUR, "a film", "films"),
            new FamiliarDuration(9 * HOUR, "a long-haul flight", "long-haul flights"),
            new FamiliarDuration(2 * DAY, "a weekend", "weekends"),
            new FamiliarDuration(7 * DAY, "a week", "weeks"),
            new FamiliarDuration(YEAR / 12, "a month", "months"),
            new FamiliarDuration(YEAR / 3, "a semester", "semesters"),
            new FamiliarDuration(3 * YEAR, "a degree", "degrees"),
            new FamiliarDuration(80 * YEAR, "a lifetime", "lifetimes"),
            new FamiliarDuration(5_000 * YEAR, "all of written history", "times all of written history"),
            new FamiliarDuration(66e6 * YEAR, "the time since the dinosaurs", "times the time since the dinosaurs"),
            new FamiliarDuration(13.8e9 * YEAR, "the age of the universe", "times the age of the universe"));

    /** Such as "a long-haul flight", "nearly a month" or "3 degrees". */
    public static String describe(double seconds) {
        FamiliarDuration stick = ALL.stream()
                .filter(each -> NEARLY * each.seconds <= seconds)
                .reduce((shorter, longer) -> longer)
                .orElse(ALL.get(0));
        double times = seconds / stick.seconds;
        if (times >= 1.5) {
            return HumanUnits.large(Math.rint(times)) + " " + stick.many;
        }
        return (times < NEARLY ? "less than " : times < 0.9 ? "nearly " : times > 1.2 ? "more than " : "") + stick.one;
    }
}
