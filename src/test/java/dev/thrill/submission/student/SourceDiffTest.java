package dev.thrill.submission.student;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SourceDiffTest {
    @Test
    void eachSideReadsBackAsItsSourceAndUnchangedRowsMatch() {
        Random random = new Random(6);
        for (int trial = 0; trial < 300; trial++) {
            List<String> first = lines(random);
            List<String> second = lines(random);

            SourceDiff diff = SourceDiff.between(String.join("\n", first), String.join("\r\n", second))
                    .orElseThrow();

            assertThat(side(diff, SourceDiff.Row::first)).isEqualTo(first);
            assertThat(side(diff, SourceDiff.Row::second)).isEqualTo(second);
            assertThat(diff.identical()).isEqualTo(first.equals(second));
            SourceDiff same = new SourceDiff(
                    diff.rows().stream().filter(row -> !row.changed()).toList());
            assertThat(side(same, SourceDiff.Row::first)).isEqualTo(side(same, SourceDiff.Row::second));
        }
    }

    @Test
    void aSourceOverTheLimitIsNotLinedUp() {
        assertThat(SourceDiff.between("x\n".repeat(SourceDiff.MAX_LINES + 1), "x"))
                .isEmpty();
    }

    private static List<String> lines(Random random) {
        return random.ints(random.nextInt(8), 0, 3).mapToObj(Integer::toString).toList();
    }

    private static List<String> side(SourceDiff diff, Function<SourceDiff.Row, SourceDiff.@Nullable Line> side) {
        return diff.rows().stream()
                .flatMap(row -> Stream.ofNullable(side.apply(row)))
                .map(SourceDiff.Line::text)
                .toList();
    }
}
