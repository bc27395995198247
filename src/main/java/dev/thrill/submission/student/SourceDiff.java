package dev.thrill.submission.student;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Two sources side by side, with the lines that they share level with each other. */
public record SourceDiff(List<Row> rows) {
    /** Lining sources up takes quadratic time at worst. */
    static final int MAX_LINES = 3_000;

    /** A side is null where the other source has a line that it lacks. */
    public record Row(@Nullable Line first, @Nullable Line second, boolean changed) {}

    /** A line and its number, from 1. */
    public record Line(int number, String text) {}

    /** Empty when either source is longer than {@link #MAX_LINES}. */
    static Optional<SourceDiff> between(String first, String second) {
        List<String> firstLines = first.lines().toList();
        List<String> secondLines = second.lines().toList();
        if (Math.max(firstLines.size(), secondLines.size()) > MAX_LINES) {
            return Optional.empty();
        }
        List<Row> rows = new ArrayList<>();
        for (AbstractDelta<String> delta : DiffUtils.diff(
                        firstLines, secondLines, new MyersDiffWithLinearSpace<>(), null, true)
                .getDeltas()) {
            int height = Math.max(delta.getSource().size(), delta.getTarget().size());
            for (int offset = 0; offset < height; offset++) {
                rows.add(new Row(
                        line(delta.getSource(), offset),
                        line(delta.getTarget(), offset),
                        delta.getType() != DeltaType.EQUAL));
            }
        }
        return Optional.of(new SourceDiff(rows));
    }

    public boolean identical() {
        return rows.stream().noneMatch(Row::changed);
    }

    private static @Nullable Line line(Chunk<String> chunk, int offset) {
        return offset < chunk.size()
                ? new Line(chunk.getPosition() + offset + 1, chunk.getLines().get(offset))
                : null;
    }
}
