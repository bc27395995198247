package dev.thrill.course.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thrill.platform.web.Refusal;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Tutorial 1, Lab B              | true  | Other                              | Lab B/Tutorial 1
            Lab B,Tutorial 1               | false | Lab B                              | Lab B/Tutorial 1
            Lab B, Lab B,                  | true  | Other                              | Lab B
            Monday, 10:00                  | false | Other                              | Monday, 10:00
            Monday, 10:00                  | true  | Monday, 10:00                      | Monday, 10:00
            Monday, 10:00                  | false | Monday, 10:00/Monday               | Monday, 10:00
            Lab B, Monday, 10:00           | true  | Monday, 10:00                      | Lab B/Monday, 10:00
            Lab B, Tutorial 1              | false | Lab B, Tutorial 1/Lab B/Tutorial 1 | Lab B/Tutorial 1
            Lab B and Tutorial 1           | false | Lab B/Tutorial 1                   | Lab B/Tutorial 1
            Lab A, Lab B, and Tutorial 1   | false | Lab B                              | Lab A/Lab B/Tutorial 1
            Algorithms and Data Structures | true  | Algorithms                         | Algorithms and Data Structures
            """)
    void tellsAListFromAName(String line, boolean isList, String known, String names) {
        assertThat(GroupNames.split(line, Set.of(known.split("/")), isList)).containsExactly(names.split("/"));
    }

    @Test
    void aBlankLineIsNoGroupAndALongOneIsRefused() {
        assertThat(GroupNames.split(" ", Set.of(), false)).isEmpty();
        assertThatThrownBy(() -> GroupNames.split("a, ".repeat(200), Set.of(), true))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).contains("at most 500"));
    }
}
