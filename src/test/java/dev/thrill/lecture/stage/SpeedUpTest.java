package dev.thrill.lecture.stage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.lecture.stage.HeatEntry.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The stage must never claim more than it measured. */
class SpeedUpTest {
    private static final HeatEntry QUICK = lane(Status.DONE, null, 3.0);

    @Test
    void saysWhetherTheSlowerTimeWasMeasured() {
        assertSpeedUp(QUICK, lane(Status.DONE, 10.0, 300.0), 100, SpeedUp.Basis.MEASURED);
        assertSpeedUp(QUICK, lane(Status.STOPPED, 32_400.0, 5.0), 10_800, SpeedUp.Basis.FORECAST);
    }

    @Test
    void givesOnlyALowerBoundWhenOneEndIsUnknown() {
        assertSpeedUp(QUICK, lane(Status.STOPPED, 20.0, 60.0), 20, SpeedUp.Basis.AT_LEAST);
        assertSpeedUp(lane(Status.DONE, null, 0.001), lane(Status.DONE, null, 5.0), 100, SpeedUp.Basis.AT_LEAST);
    }

    @Test
    void claimsNothingFromNoiseOrAFailure() {
        assertThat(SpeedUp.of(List.of(QUICK), lane(Status.DONE, null, 3.3))).isNull();
        assertThat(SpeedUp.of(List.of(QUICK), lane(Status.FAILED, 900.0, 50.0))).isNull();
        assertThat(SpeedUp.of(List.of(QUICK, lane(Status.FAILED, null, 0.1)), null))
                .isNull();
    }

    private static void assertSpeedUp(HeatEntry quick, HeatEntry slow, double times, SpeedUp.Basis basis) {
        assertThat(SpeedUp.of(List.of(quick), slow)).isEqualTo(new SpeedUp(quick.entrant(), slow, times, basis));
    }

    private static HeatEntry lane(Status status, Double predicted, Double seconds) {
        return new HeatEntry(new Entrant("0", "Step 0", 0), status, predicted, 1, seconds, null, "");
    }
}
