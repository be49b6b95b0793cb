package org.v2vfade.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Query;

/**
 * A shape that follows the distance and the blocking. The power is gamma distributed, so its mean square is 1 + 1/m.
 */
class NakagamiTest {
    private static ChannelModel model(String m, String distances, String blocked) {
        return Channels.PROVIDERS.create(
                "nakagami", Map.of("m", m, "distances", distances, "blocked-m", blocked), 5.9e9, 3);
    }

    @ParameterizedTest
    @CsvSource({
        "same, 0, false, 3",
        "same, 79.9, false, 3",
        "same, 80, false, 1.5",
        "same, 200, false, 0.75",
        "same, 100, true, 1.5",
        "0.5, 10, true, 0.5",
        "0.5, 10, false, 3",
        "'[1, 0.6, 0.4]', 150, true, 0.6"
    })
    void eachRangeHasItsOwnShape(String blockedM, double metres, boolean blocked, double m) {
        ChannelModel model = model("[3, 1.5, 0.75]", "[80 m, 0.2 km]", blockedM);
        ChannelModel one = model(Double.toString(m), "[]", "same");
        Query query = new Query().setPathMetres(metres).setBlocked(blocked);
        SummaryStatistics squares = new SummaryStatistics();
        for (int i = 0; i < 100_000; i++) {
            squares.addValue(
                    Math.pow(Channels.gain(model, query.setTimeNanos(i)).abs(), 4));
        }
        EnsembleTest.assertMean(squares, 1 + 1 / m);
        assertThat(Channels.gain(model, query)).isEqualTo(Channels.gain(one, query));
        assertThat(model.statistics(LinkConditions.of(0, 0, 0)
                                .withPathMetres(metres)
                                .withBlocked(blocked))
                        .orElseThrow()
                        .powerAutocorrelation(0))
                .isCloseTo(1 + 1 / m, within(1e-12));
    }

    @Test
    void aListHasNoClosedFormsForALinkOfUnknownLength() {
        assertThat(model("[3, 1]", "80 m", "same").statistics(LinkConditions.of(0, 0, 0)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'[3, 1]', [], same, 'm has 2 values, so distances must list the 1 between them, not 0'",
        "1, '[80 m]', same, m needs a value for each",
        "'[3, 1]', '[80 m]', '[1, 2, 3]', blocked-m has 3 values",
        "'[3, 2, 1]', '[80 m, 80 m]', same, distances must be a rising list",
        "'[3, 1]', '[80]', same, distances must be a rising list",
        "[], [], same, m must be a number",
        "'[3, 0]', '[80 m]', same, m must be a number"
    })
    void listsThatDoNotFitAreRefused(String m, String distances, String blocked, String cause) {
        assertThatThrownBy(() -> model(m, distances, blocked)).hasMessageContaining(cause);
    }
}
