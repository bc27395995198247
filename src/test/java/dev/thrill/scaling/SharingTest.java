package dev.thrill.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SharingTest {
    @Test
    void workDealtOutDifferentlyIsStillWork() {
        assertThat(Sharing.spinners(List.of(10L, 500L, 500L), List.of(10L, 800L, 201L)))
                .contains(Set.of());
    }

    @Test
    void aThreadWhoseCountChangesAloneIsSpinning() {
        assertThat(Sharing.spinners(List.of(900L, 600L, 400L), List.of(3000L, 700L, 300L)))
                .contains(Set.of(0));
        assertThat(Sharing.spinners(List.of(1000L, 900L, 950L, 800L), List.of(1000L, 300L, 200L, 100L)))
                .contains(Set.of(1, 2, 3));
    }

    @Test
    void countsThatNeverRepeatProveNothing() {
        assertThat(Sharing.spinners(List.of(500L, 500L), List.of(900L, 700L))).isEmpty();
    }

    @Test
    void spinnersAndIdleThreadsHaveNoShare() {
        assertThat(Sharing.shares(List.of(5000L, 250L, 0L, 750L), Set.of(0))).containsExactly(0.75, 0.25);
        assertThat(Sharing.hasSeveralBusy(List.of(1000L, 3L, 0L))).isFalse();
    }
}
