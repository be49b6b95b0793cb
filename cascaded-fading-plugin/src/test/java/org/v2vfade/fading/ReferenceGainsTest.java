package org.v2vfade.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.v2vfade.fading.formula.PlainFormula;

/** Expected values are NumPy's, in reference/gains.json, and SciPy's, in reference/los-doppler.csv. */
class ReferenceGainsTest {
    static Stream<JsonNode> cases() throws IOException {
        return new ObjectMapper()
                .readTree(ReferenceGainsTest.class.getResource("/reference/gains.json"))
                .valueStream();
    }

    private static List<Double> list(JsonNode array) {
        return array.valueStream().map(JsonNode::asDouble).toList();
    }

    @ParameterizedTest(name = "case {index}")
    @MethodSource("cases")
    void thePlainApiAndThePlainFormulaGiveTheReferenceGains(JsonNode row) {
        Simulator simulator = Simulator.valueOf(row.get("simulator").asText());
        double f1 = row.get("f1_hz").asDouble();
        double f2 = row.get("f2_hz").asDouble();
        double fLos = row.get("f_los_hz").asDouble();
        double k = row.get("k").asDouble();
        Realisation random = new Realisation(
                new RingPhases(row.get("psi").asDouble(), list(row.get("theta")), list(row.path("Theta"))),
                new RingPhases(row.get("varphi").asDouble(), list(row.get("Phi")), list(row.path("Psi"))),
                row.get("phi0").asDouble());
        CascadedChannel channel =
                CascadedLink.of(simulator, f1, f2).withLineOfSight(k, fLos).channel(random);
        PlainFormula formula = new PlainFormula(simulator, k, random);
        assertThat(row.get("time_s")).hasSize(6);
        for (int i = 0; i < 6; i++) {
            double t = row.get("time_s").get(i).asDouble();
            Complex expected = new Complex(
                    row.get("re").get(i).asDouble(), row.get("im").get(i).asDouble());
            assertThat(Channels.complex(channel.gain(t)).subtract(expected).abs())
                    .isLessThan(1e-9);
            assertThat(Channels.complex(formula.h(f1 * t, f2 * t, fLos * t))
                            .subtract(expected)
                            .abs())
                    .isLessThan(1e-9);
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/los-doppler.csv", numLinesToSkip = 1)
    void theDirectPathHasTheReferenceDoppler(
            double v1, double v2, double phi1, double phi12, double ghz, double expected) {
        double perMetre = ghz * 1e9 / 299_792_458;
        assertThat(CascadedLink.losDopplerHz(v1 * perMetre, v2 * perMetre, Math.toRadians(phi1), Math.toRadians(phi12)))
                .isCloseTo(expected, within(Math.max(1e-11, 1e-8 * Math.abs(expected))));
    }

    @Test
    void phasesThatDoNotFitTheSimulatorAreRefused() {
        Realisation forA = CascadedLink.of(Simulator.A, 1, 1).realisation(1);
        assertThatThrownBy(() -> CascadedLink.of(Simulator.B, 1, 1).channel(forA))
                .hasMessageContaining("16 quadrature phases");
        assertThatThrownBy(() -> CascadedLink.of(Simulator.B, 1, 1).withLineOfSight(3, 0))
                .hasMessageContaining("use C or D");
    }
}
