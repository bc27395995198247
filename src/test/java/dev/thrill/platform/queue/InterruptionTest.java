package dev.thrill.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import org.junit.jupiter.api.Test;

class InterruptionTest {
    private final Interruption interruption = new Interruption();

    @Test
    void workThatIsLeftAloneGivesItsResultOrItsFailure() {
        assertThat(interruption.allowIn(() -> 7)).contains(7);
        assertThatThrownBy(() -> interruption.allowIn(() -> Integer.parseInt("seven")))
                .isInstanceOf(NumberFormatException.class);
    }

    @Test
    void outsideTheWorkNoThreadIsInterruptedAndNoMoreWorkBegins() {
        interruption.allowIn(() -> 7);

        interruption.demand();

        assertThat(Thread.currentThread().isInterrupted()).isFalse();
        assertThat(interruption.<Object>allowIn(() -> fail("It began"))).isEmpty();
    }

    @Test
    void workThatOverlooksItsInterruptionGivesNoResultAndLeavesTheThreadUsable() {
        assertThat(interruption.allowIn(() -> {
                    interruption.demand();
                    return 7;
                }))
                .isEmpty();
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
    }
}
