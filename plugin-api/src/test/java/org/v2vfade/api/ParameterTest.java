package org.v2vfade.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterTest {
    private static final Parameter<Double> K = Parameter.powerRatio("k", "Rice factor", 3, 100);

    @ParameterizedTest
    @CsvSource({"2, 2", "' 0.5 ', 0.5", "10 dB, 10", "-10dB, 0.1", "20 DB, 100", "1e1, 10"})
    void aRatioIsLinearWhenBareAndMayBeInDecibels(String text, double linear) {
        assertThat(K.parse(text)).isCloseTo(linear, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "101", "NaN", "Infinity", "3d", "3 dBm", "", "dB", "1e999", "[1, 2]"})
    void aRefusalNamesTheParameterTheRangeAndTheValue(String text) {
        assertThatThrownBy(() -> K.parse(text))
                .hasMessage("k must be a ratio from 0 to 100, linear or in dB, not '" + text + "'");
    }

    @Test
    void aDefaultOutOfRangeIsTheAuthorsError() {
        assertThatThrownBy(() -> Parameter.integer("taps", "Taps", 0, 1, 8))
                .hasMessageContaining("from 1 to 8, not '0'");
    }
}
