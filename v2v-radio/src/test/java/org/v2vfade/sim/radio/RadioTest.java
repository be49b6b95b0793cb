package org.v2vfade.sim.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RadioTest {
    private static Rate rate(double mbps) {
        return Stream.of(Rate.values())
                .filter(rate -> rate.bitsPerSecond() == mbps * 1e6)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/nist-per.csv", numLinesToSkip = 1)
    void payloadErrorRatesAreThoseOfNs3(double mbps, int bits, double snrDb, double expected) {
        double actual = -Math.expm1(bits * NistBitErrors.logSurvival(rate(mbps), Decibels.toRatio(snrDb)));
        assertThat(actual).isCloseTo(expected, within(Math.max(1e-12, 1e-6 * expected)));
    }

    /** ns-3 loses 0.177534913 of 800 bits at 3 Mb/s and 3 dB; the header makes that 824 bits. */
    @Test
    void aFrameNeedsItsHeaderToo() {
        assertThat(ErrorModel.nist(Rate.MBPS_3, 100).errorRate(Decibels.toRatio(3)))
                .isCloseTo(1 - Math.pow(1 - 0.177534913, 824.0 / 800), within(1e-7));
    }

    @ParameterizedTest
    @EnumSource(Rate.class)
    void errorRatesRunFromOneToZero(Rate rate) {
        assertThat(ErrorModel.nist(rate, 300).errorRate(0)).isEqualTo(1);
        assertThat(ErrorModel.nist(rate, 300).errorRate(1e30)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"3, 848", "4.5, 584", "6, 448", "9, 312", "12, 248", "18, 176", "24, 144", "27, 136"})
    void threeHundredBytesTakeTheStandardsAirtime(double mbps, long micros) {
        assertThat(rate(mbps).airtimeNanos(300)).isEqualTo(1000 * micros);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/path-loss.csv", numLinesToSkip = 1)
    void pathLossIsThatOfNs3(String model, double ghz, double metres, double lossDb) {
        PathLoss loss = switch (model) {
            case "highway-los" -> PathLoss.highwayLos(ghz * 1e9);
            case "urban-los" -> PathLoss.urbanLos(ghz * 1e9);
            default -> PathLoss.urbanNlos(ghz * 1e9);
        };
        assertThat(-Decibels.ofRatio(loss.gain(metres))).isCloseTo(lossDb, within(1e-5));
    }

    /** Friis at 5.9 GHz loses 47.865 dB in the first metre. Antennas at 1.5 m cross over at 556 m. */
    @Test
    void theTextbookModelsMeetTheirClosedForms() {
        assertThat(Decibels.ofRatio(PathLoss.freeSpace(5.9e9).gain(0))).isCloseTo(-47.865, within(1e-3));
        assertThat(Decibels.ofRatio(PathLoss.logDistance(5.9e9, 2.7).gain(100))).isCloseTo(-47.865 - 54, within(1e-3));
        assertThat(Decibels.ofRatio(PathLoss.twoRay(5.9e9, 1.5).gain(100))).isCloseTo(-87.865, within(1e-3));
        assertThat(Decibels.ofRatio(PathLoss.twoRay(5.9e9, 1.5).gain(1500))).isCloseTo(-120, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(Rate.class)
    void theTablesChangeNoDecision(Rate rate) {
        ErrorModel model = ErrorModel.nist(rate, 300);
        long[] ends = {20_000, 36_000, 90_000, rate.airtimeNanos(300)};
        for (double db = -10; db < 40; db += 0.0137) {
            double snr = Decibels.toRatio(db);
            double per = model.errorRate(snr);
            for (double uniform :
                    new double[] {0.001, 0.5, 0.999, Math.max(0, per - 1e-9), Math.min(1 - 1e-10, per + 1e-9)}) {
                assertThat(model.receives(snr, uniform)).isEqualTo(uniform >= per);
                assertThat(model.receives(new double[] {snr, snr, snr, snr}, ends, 4, uniform))
                        .isEqualTo(uniform >= per);
            }
        }
    }

    /** ns-3 loses 0.177534913 of 800 bits at 3 Mb/s and 3 dB. Here they are the last third of a 2400-bit payload. */
    @Test
    void aStretchRisksOnlyItsOwnBits() {
        ErrorModel model = ErrorModel.nist(Rate.MBPS_3, 300);
        double[] snr = {0, 1e6, Decibels.toRatio(3)};
        long[] ends = {32_000, 848_000 - 808_000 / 3, 848_000};
        assertThat(model.receives(snr, ends, 3, 0.17754)).isTrue();
        assertThat(model.receives(snr, ends, 3, 0.17753)).isFalse();
    }

    /** Worked out by hand at 5.89 GHz, with the antennas 1 m above the environment. The breakpoint is at 78.6 m. */
    @ParameterizedTest
    @CsvSource({"1, 57.393", "50, 81.830", "200, 101.680", "500, 117.598"})
    void winnerB1IsNeverUnderFreeSpace(double metres, double lossDb) {
        assertThat(-Decibels.ofRatio(PathLoss.winnerB1(5.89e9, 1).gain(metres))).isCloseTo(lossDb, within(2e-3));
    }

    @ParameterizedTest
    @CsvSource({"0, 47", "10, 68", "31.6228, 78.5", "1000, 127", "10000, 165"})
    void aTableOfLossesKeepsItsEndSlopes(double metres, double lossDb) {
        assertThat(-Decibels.ofRatio(PathLoss.table(new double[] {10, 100, 1000}, new double[] {68, 89, 127})
                        .gain(metres)))
                .isCloseTo(lossDb, within(1e-4));
    }

    @Test
    void anErrorTableJudgesAFrameAtItsLowestSnr() {
        ErrorModel table = ErrorModel.table(new double[] {0, 20}, new double[] {0.9, 0.1});
        assertThat(new double[] {table.errorRate(0.99), table.errorRate(1), table.errorRate(10), table.errorRate(1e9)})
                .containsExactly(new double[] {1, 0.9, 0.5, 0.1}, within(1e-12));
        assertThat(table.receives(new double[] {100, 10}, new long[] {1000, 1001}, 2, 0.49))
                .isFalse();
        assertThat(table.receives(new double[] {100, 10}, new long[] {1000, 1001}, 2, 0.51))
                .isTrue();
    }
}
