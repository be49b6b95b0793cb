package org.v2vfade.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class OdometerTest {
    @Test
    void drivesAddUpAndJumpsDoNot() {
        Odometer odometer = new Odometer(1, 1, 0);
        assertThat(odometer.moveTo(4, 5, 0)).isEqualTo(5);
        odometer.jumpTo(100, 100, 0);
        assertThat(odometer.moveTo(102, 103, 6)).isEqualTo(5 + 7);
    }

    @Test
    void lookingAheadLeavesNoTrace() {
        Odometer odometer = new Odometer(0, 0, 0);
        assertThat(odometer.metresAt(0, 50, 0)).isEqualTo(50);
        assertThat(odometer.moveTo(3, 0, 0)).isEqualTo(3);
    }

    @Test
    void aPositionThatIsNotFiniteIsRefusedAndForgotten() {
        Odometer odometer = new Odometer(0, 0, 0);
        assertThatThrownBy(() -> odometer.moveTo(Double.NaN, 0, 0)).hasMessageContaining("NaN");
        assertThat(odometer.moveTo(3, 0, 0)).isEqualTo(3);
    }
}
