package org.v2vfade.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.v2vfade.api.ChannelMatrix;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Combining;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Query;
import org.v2vfade.fading.theory.BaselineTheory;
import org.v2vfade.fading.theory.CascadedTheory;
import org.v2vfade.fading.theory.Modulation;
import org.v2vfade.fading.theory.Performance;

/** The expected values are SciPy's tables, single queries, and closed forms. */
class AntennasTest {
    private static final double CARRIER_HZ = 5.9e9;
    private static final double WAVELENGTH = 299_792_458 / CARRIER_HZ;
    private static final int LINKS = 60_000;

    /** The rings' 16 sinusoids and the antennas' last correlation move an outage by up to so much, and a mean less. */
    private static final double BIAS = 0.07;

    private static final Map<List<Object>, double[]> SIMULATED = new HashMap<>();

    private static ChannelModel model(String name, String key, Object value) {
        return Channels.PROVIDERS.create(name, Map.of(key, value.toString()), CARRIER_HZ, 1);
    }

    private static ChannelStatistics forms(ChannelModel model, int antennas, String combining) {
        ChannelStatistics one = model.statistics(LinkConditions.of(100, 60, 0)).orElseThrow();
        return antennas == 1
                ? one
                : one.combined(antennas, 0.5 / WAVELENGTH, combining(combining)).orElseThrow();
    }

    private static Combining combining(String word) {
        return Combining.valueOf(word.toUpperCase(Locale.ROOT));
    }

    private static Query query(int link) {
        Query query = Channels.query(link % 2 == 0 ? 0 : 2L * LINKS, link + 1, 12.3, 45.6, -100)
                .setTimeNanos(1_000_000_000);
        query.transmitter().setVelocity(3, 4, 0);
        query.receiver().setPosition(100, 0, 0).setVelocity(-12, 5, 0);
        return query;
    }

    /** The combined power on each of many links. */
    private static double[] powers(String name, String key, Object value, int antennas, String combining) {
        return SIMULATED.computeIfAbsent(List.of(name, value, antennas, combining), unused -> {
            ChannelMatrix matrix = new ChannelMatrix(model(name, key, value), antennas, 1, 0.5);
            return IntStream.range(0, LINKS)
                    .mapToObj(link -> matrix.fill(query(link)))
                    .mapToDouble(filled -> IntStream.range(0, antennas)
                            .mapToDouble(rx -> filled.gain(rx, 0).power())
                            .reduce(0, combining(combining)::add))
                    .toArray();
        });
    }

    private static void assertOutage(double[] powers, double levelDb, double expected, double bias) {
        double share = DoubleStream.of(powers)
                        .filter(power -> power < Math.pow(10, levelDb / 10))
                        .count()
                / (double) LINKS;
        assertThat(share)
                .isCloseTo(expected, within(4 * Math.sqrt((expected + 1.0 / LINKS) / LINKS) + bias * expected));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/antennas.csv", numLinesToSkip = 1)
    void outage(String name, String k, int antennas, String combining, double levelDb, double outage) {
        assertThat(new Performance(forms(model(name, "k", k), antennas, combining))
                        .outage(1, Math.pow(10, levelDb / 10)))
                .isCloseTo(outage, within(Math.max(1e-9, 1e-3 * outage)));
        assertOutage(powers(name, "k", k, antennas, combining), levelDb, outage, BIAS);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/capacity.csv", numLinesToSkip = 1)
    void capacityAndBitErrors(
            String name, String k, int antennas, String combining, double db, double capacity, double ber) {
        double snr = Math.pow(10, db / 10);
        Performance link = new Performance(forms(model(name, "k", k), antennas, combining));
        assertThat(link.capacity(snr)).isCloseTo(capacity, withinPercentage(0.1));
        assertThat(link.bitErrorRate(Modulation.BPSK, snr)).isCloseTo(ber, within(Math.max(1e-9, 1e-3 * ber)));

        double[] powers = powers(name, "k", k, antennas, combining);
        // A capacity's deviation is under 3 bits, and an error rate's variance under half its mean.
        assertThat(DoubleStream.of(powers)
                        .map(power -> Math.log1p(snr * power) / Math.log(2))
                        .average()
                        .orElseThrow())
                .isCloseTo(capacity, within(4 * 3 / Math.sqrt(LINKS) + BIAS / 7 * capacity));
        assertThat(DoubleStream.of(powers)
                        .map(power -> Modulation.BPSK.bitErrorRate(snr * power))
                        .average()
                        .orElseThrow())
                .isCloseTo(ber, within(4 * Math.sqrt((ber + 1.0 / LINKS) / 2 / LINKS) + BIAS * ber));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/orders.csv", numLinesToSkip = 1)
    void aCascadeOfAnyOrder(int order, double levelDb, double outage) {
        ChannelStatistics forms = forms(model("n-rayleigh", "order", order), 1, "mrc");
        assertThat(forms.envelopeDistribution(Math.pow(10, levelDb / 20))).isCloseTo(outage, withinPercentage(0.1));
        assertThat(new Performance(forms).amountOfFading()).isCloseTo(Math.pow(2, order) - 1, withinPercentage(0.1));
        assertOutage(powers("n-rayleigh", "order", order, 1, "mrc"), levelDb, outage, BIAS);
    }

    /** If the ring in between differed from antenna to antenna, the deep fades would be half as many. */
    @ParameterizedTest
    @ValueSource(strings = {"mrc", "selection"})
    void theRingsInBetweenAreTheSameAtEveryAntenna(String combining) {
        ChannelStatistics forms = forms(model("n-rayleigh", "order", 3), 2, combining);
        assertOutage(powers("n-rayleigh", "order", 3, 2, combining), -20, forms.envelopeDistribution(0.1), 2 * BIAS);
    }

    @Test
    void theFirstTwoOrdersAreTheDoubleRingAndB() {
        assertThat(Channels.gain(model("n-rayleigh", "order", 1), query(3)))
                .isEqualTo(Channels.gain(model("double-ring", "k", 0), query(3)));
        assertThat(Channels.gain(model("n-rayleigh", "order", 2), query(3)))
                .isEqualTo(Channels.gain(model("cascaded-b", "sinusoids", 16), query(3)));
    }

    /** B's own forms are held to SciPy's. */
    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.1, 1, 3})
    void theFormsOfAnyOrderGiveThoseOfB(double level) {
        LinkConditions link = LinkConditions.of(100, 30, 0);
        ChannelStatistics general = BaselineTheory.product(link, 2, 16, 16, 5);
        ChannelStatistics b =
                CascadedTheory.of(CascadedLink.of(Simulator.B, 100, 30).withScatterers(5));

        assertThat(general.levelCrossingRate(level)).isCloseTo(b.levelCrossingRate(level), withinPercentage(0.01));
        for (Combining combining : Combining.values()) {
            ChannelStatistics one = general.combined(5, 1e6, combining).orElseThrow();
            ChannelStatistics other = b.combined(5, 1e6, combining).orElseThrow();
            assertThat(one.envelopeDistribution(level))
                    .isCloseTo(other.envelopeDistribution(level), withinPercentage(0.01));
            assertThat(one.envelopeDensity(level)).isCloseTo(other.envelopeDensity(level), withinPercentage(0.01));
        }
    }

    /** With n antennas, the power's variance is 1/n in the double ring, and 1 + 2/n under B. */
    @ParameterizedTest
    @CsvSource({
        "double-ring, 0, 4, 0.25",
        "cascaded-d, 0, 2, 2",
        "cascaded-d, 0, 8, 1.25",
        "double-ring, 3, 8, 0.0546875",
        "cascaded-d, 3, 2, 0.3125",
        "double-ring, 1e6, 8, 2.4999963e-7"
    })
    void theAmountOfFadingFollowsFromTheMoments(String name, String k, int antennas, double expected) {
        assertThat(new Performance(forms(model(name, "k", k), antennas, "mrc")).amountOfFading())
                .isCloseTo(expected, withinPercentage(0.1));
    }

    /** The textbook's sums, with Q(sqrt(2 g)) replaced by its mean under Rayleigh fading. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 10, 1e6})
    void eachConstellationHasItsErrorRateUnderRayleighFading(double snr) {
        Performance link = new Performance(forms(model("double-ring", "k", 0), 1, "mrc"));
        DoubleUnaryOperator q = share -> (1 - Math.sqrt(share * snr / (1 + share * snr))) / 2;
        double qam16 = (3 * q.applyAsDouble(0.1) + 2 * q.applyAsDouble(0.9) - q.applyAsDouble(2.5)) / 4;
        double qam64 = (7 * q.applyAsDouble(1 / 42.0)
                        + 6 * q.applyAsDouble(9 / 42.0)
                        - q.applyAsDouble(25 / 42.0)
                        + q.applyAsDouble(81 / 42.0)
                        - q.applyAsDouble(169 / 42.0))
                / 12;

        assertThat(link.bitErrorRate(Modulation.QPSK, snr)).isCloseTo(q.applyAsDouble(0.5), withinPercentage(0.01));
        assertThat(link.bitErrorRate(Modulation.QAM16, snr)).isCloseTo(qam16, withinPercentage(0.01));
        assertThat(link.bitErrorRate(Modulation.QAM64, snr)).isCloseTo(qam64, withinPercentage(0.01));
    }

    /** Q(sqrt(2 * 3 * 5)) is 2.1602e-8. */
    @Test
    void withNoFadingTheAntennasOnlyAddTheirPowers() {
        Performance link = new Performance(forms(Channels.PROVIDERS.create("none", Map.of(), CARRIER_HZ, 1), 3, "mrc"));

        assertThat(link.capacity(5)).isCloseTo(4, within(1e-5));
        assertThat(link.bitErrorRate(Modulation.BPSK, 5)).isCloseTo(2.1602e-8, withinPercentage(0.01));
        assertThat(link.amountOfFading()).isZero();
    }

    @Test
    void aModelThatIgnoresTheVehiclesIsIndependentBetweenAntennas() {
        // Two Rayleigh antennas have the outage 1 - (1 + p) exp(-p).
        assertOutage(powers("nakagami", "m", 1, 2, "mrc"), -10, 1 - 1.1 * Math.exp(-0.1), 0);
        assertThat(forms(model("nakagami", "m", 1), 2, "mrc").envelopeDistribution(1))
                .isCloseTo(1 - 2 / Math.E, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"cascaded-d, 16, 4, 4", "cascaded-c, '[5, 21]', 8, 3", "cascaded-b, 40, 1, 2"})
    void eachGainHasTheBitsOfAnOrdinaryQuery(String name, String sinusoids, int rows, int columns) {
        ChannelModel model = model(name, "sinusoids", sinusoids);
        ChannelMatrix matrix = new ChannelMatrix(model, rows, columns, 0.5);
        for (int link = 0; link < 6; link++) {
            matrix.fill(query(link).setBlocked(link == 2).setBlockedByVehicle(link == 3));
            for (int rx = 0; rx < rows; rx++) {
                for (int tx = 0; tx < columns; tx++) {
                    Query own = matrix.query(rx, tx);
                    assertThat(Channels.complex(matrix.gain(rx, tx))).isEqualTo(Channels.gain(model, own));
                    assertThat(own.receiver().travelledMetres()).isEqualTo(45.6 - 0.5 * rx);
                    assertThat(own.pathMetres())
                            .isCloseTo(
                                    Math.hypot(100 + rx * 6 / 13.0 + 0.3 * tx, 0.4 * tx - rx * 2.5 / 13),
                                    within(1e-12));
                }
            }
        }
    }

    /** J0(pi / 2) is 0.4720. The product's deviation is 2 under B. */
    @ParameterizedTest
    @ValueSource(strings = {"cascaded-d", "double-ring"})
    void antennasAQuarterWavelengthApartAreCorrelatedAndHaveNoClosedForms(String name) {
        ChannelModel model = model(name, "k", 0);
        ChannelMatrix matrix = new ChannelMatrix(model, 2, 1, WAVELENGTH / 4);
        double correlation = IntStream.range(0, LINKS)
                .mapToObj(link -> matrix.fill(query(link)))
                .mapToDouble(filled -> Channels.complex(filled.gain(0, 0))
                        .multiply(Channels.complex(filled.gain(1, 0)).conjugate())
                        .getReal())
                .average()
                .orElseThrow();

        assertThat(correlation).isCloseTo(0.4720, within(4 * 2 / Math.sqrt(LINKS)));
        assertThat(forms(model, 1, "mrc").combined(2, 0.25, Combining.MRC)).isEmpty();
    }

    @Test
    void theMatrixOfBHasRankOneAndThatOfTheDoubleRingFullRank() {
        assertThat(rank("cascaded-d")).isEqualTo(1);
        assertThat(rank("double-ring")).isEqualTo(4);
    }

    /** A complex matrix has half the rank of its real form. */
    private static long rank(String name) {
        ChannelMatrix matrix = new ChannelMatrix(model(name, "k", 0), 4, 4, 0.5).fill(query(1));
        double[][] real = new double[8][8];
        for (int i = 0; i < 64; i++) {
            Gain gain = matrix.gain(i / 8 % 4, i % 4);
            real[i / 8][i % 8] = i / 32 == i % 8 / 4 ? gain.re() : i < 32 ? -gain.im() : gain.im();
        }
        return DoubleStream.of(new SingularValueDecomposition(new Array2DRowRealMatrix(real)).getSingularValues())
                        .filter(value -> value > 1e-9)
                        .count()
                / 2;
    }

    @Test
    void tooManyAntennasOrNoSpacingAreRefused() {
        ChannelModel model = model("cascaded-d", "k", 3);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ChannelMatrix(model, 9, 1, 0.5))
                .withMessageContaining("1 to 8");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ChannelMatrix(model, 2, 1, 0))
                .withMessageContaining("above zero");
    }
}
