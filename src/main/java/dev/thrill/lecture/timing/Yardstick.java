package dev.thrill.lecture.timing;

import dev.thrill.scaling.Felt;
import java.util.List;

/** Something whose length an audience has lived through, or can at least picture. */
public record Yardstick(double seconds, String one, String many) {
    private static final double HOUR = 3_600;
    private static final double DAY = 24 * HOUR;
    private static final double YEAR = 365.25 * DAY;

    /** A time this close below a yardstick is still measured by it. */
    private static final double NEARLY = 0.75;

    private static final List<Yardstick> ALL = List.of(
            new Yardstick(0.3, "a blink", "blinks"),
            new Yardstick(4, "a deep breath", "deep breaths"),
            new Yardstick(30, "a television advert", "television adverts"),
            new Yardstick(210, "a song", "songs"),
            new Yardstick(900, "a coffee break", "coffee breaks"),
            new Yardstick(3_000, "a whole lecture", "whole lectures"),
            new Yardstick(2 * HOUR, "a film", "films"),
            new Yardstick(9 * HOUR, "a long-haul flight", "long-haul flights"),
            new Yardstick(2 * DAY, "a weekend", "weekends"),
            new Yardstick(7 * DAY, "a week", "weeks"),
            new Yardstick(YEAR / 12, "a month", "months"),
            new Yardstick(YEAR / 3, "a semester", "semesters"),
            new Yardstick(3 * YEAR, "a degree", "degrees"),
            new Yardstick(80 * YEAR, "a lifetime", "lifetimes"),
            new Yardstick(5_000 * YEAR, "all of written history", "times all of written history"),
            new Yardstick(66e6 * YEAR, "the time since the dinosaurs", "times the time since the dinosaurs"),
            new Yardstick(13.8e9 * YEAR, "the age of the universe", "times the age of the universe"));

    /** Such as "a long-haul flight", "nearly a month" or "3 degrees". */
    public static String describe(double seconds) {
        Yardstick stick = ALL.stream()
                .filter(each -> NEARLY * each.seconds <= seconds)
                .reduce((shorter, longer) -> longer)
                .orElse(ALL.get(0));
        double times = seconds / stick.seconds;
        if (times >= 1.5) {
            return Felt.large(Math.rint(times)) + " " + stick.many;
        }
        return (times < NEARLY ? "less than " : times < 0.9 ? "nearly " : times > 1.2 ? "more than " : "") + stick.one;
    }
}
