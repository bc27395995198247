package dev.thrill.lecture.stage;

import dev.thrill.lecture.timing.Timing;
import dev.thrill.platform.spreadsheet.Csv;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A performance as a spreadsheet, with one row for each program in each heat. */
final class PerformanceCsv {
    private static final MathContext FIGURES = new MathContext(5);

    private PerformanceCsv() {}

    static byte[] of(Performance performance) {
        List<String> parameters = List.copyOf(performance.cue().parameters().keySet());
        List<String> headings = new ArrayList<>(List.of("run", "problem", "program", "n"));
        headings.addAll(parameters);
        headings.addAll(List.of(
                "status",
                "seconds",
                "predicted seconds",
                "felt",
                "answer",
                "speed-up",
                "over",
                "speed-up basis",
                "note"));
        Guess.ALL.forEach(guess -> headings.add("guessed " + guess.label().toLowerCase(Locale.ROOT)));
        Csv csv = new Csv(headings);
        for (int index = 0; index < performance.heats().size(); index++) {
            Heat heat = performance.heats().get(index);
            for (HeatEntry lane : heat.lanes()) {
                List<@Nullable Object> row = new ArrayList<>(
                        List.of(index + 1, performance.problem(), lane.entrant().label(), heat.n()));
                parameters.forEach(name -> row.add(heat.parameters().get(name)));
                row.addAll(Arrays.asList(
                        word(lane.status()),
                        rounded(lane.seconds()),
                        rounded(lane.predicted()),
                        lane.felt(),
                        Timing.typed(lane.answer())));
                row.addAll(speedUp(heat.speedUp(), lane));
                row.add(lane.note());
                for (int place = 0; place < Guess.ALL.size(); place++) {
                    row.add(place < heat.guesses().size() ? heat.guesses().get(place) : null);
                }
                csv.add(row);
            }
        }
        return csv.bytes();
    }

    private static List<@Nullable Object> speedUp(@Nullable SpeedUp speedUp, HeatEntry lane) {
        return speedUp == null || !speedUp.winner().equals(lane.entrant())
                ? Arrays.asList(null, null, null)
                : Arrays.asList(
                        rounded(speedUp.times()), speedUp.over().entrant().label(), word(speedUp.basis()));
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static @Nullable BigDecimal rounded(@Nullable Double value) {
        return value == null ? null : new BigDecimal(value, FIGURES).stripTrailingZeros();
    }
}
