package org.v2vfade.sim.ofdm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.v2vfade.sim.radio.Rate;

/** Expected values are the standard's well-known vectors, or were worked out by hand from its formulas. */
class CodingTest {
    private static String encode(String input) {
        long word = new java.math.BigInteger(new StringBuilder(input).reverse().toString(), 2).longValue();
        return IntStream.range(0, input.length())
                .mapToObj(i ->
                        "" + (ConvolutionalCode.first(word, 0) >> i & 1) + (ConvolutionalCode.second(word, 0) >> i & 1))
                .collect(Collectors.joining());
    }

    /**
     * 133 is 1011011 and 171 is 1111001. The second is the SIGNAL field of the 802.11a example: 36 Mb/s and 100 bytes.
     */
    @Test
    void theEncoderGivesItsGeneratorsAndTheStandardsHeader() {
        assertThat(encode("10000000")).isEqualTo("1101111100101100");
        assertThat(encode("101100010011000000000000")).isEqualTo("110100011010000100000010001111100111000000000000");
    }

    @Test
    void puncturingKeepsTheRightBits() {
        assertThat(Puncturing.HALF.places(4)).containsExactly(0, 1, 2, 3);
        assertThat(Puncturing.TWO_THIRDS.places(7)).containsExactly(0, 1, 2, 4, 5, 6, 8);
        assertThat(Puncturing.THREE_QUARTERS.places(9)).containsExactly(0, 1, 2, 5, 6, 7, 8, 11, 12);
    }

    @Test
    void theInterleaverGivesTheStandardsHeader() {
        String coded = "110100011010000100000010001111100111000000000000";
        assertThat(IntStream.of(Mode.of(Rate.MBPS_3).places[0])
                        .mapToObj(place -> "" + coded.charAt(place))
                        .collect(Collectors.joining()))
                .isEqualTo("100101001101000000010100100000110010010010010100");
    }

    @ParameterizedTest
    @CsvSource({"MBPS_6, 0 6 12 18 1 7 95", "MBPS_12, 0 13 24 37 1 12 190", "MBPS_27, 0 20 37 54 1 18 287"})
    void theInterleaverAlsoTurnsTheBitsWithinAnAxis(Rate rate, String slots) {
        Mode mode = Mode.of(rate);
        assertThat(IntStream.of(0, 1, 2, 3, 16, 17, mode.slots - 1)
                        .mapToObj(k -> "" + mode.interleave(k))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(slots);
        assertThat(IntStream.range(0, mode.slots).map(mode::interleave).sorted())
                .containsExactlyElementsOf(
                        IntStream.range(0, mode.slots).boxed().toList());
    }

    @ParameterizedTest
    @EnumSource(Rate.class)
    void eachPointIsTheGrayLevelOfAShiftRegistersOutput(Rate rate) {
        Mode mode = Mode.of(rate);
        Transmitter sent = new Transmitter(mode, 1000);
        sent.send(7);
        int[] coded = PlainViterbi.encode(PlainViterbi.input(sent, sent.symbols * mode.dataBits));
        List<String> gray = List.of(
                        List.of("0", "1"),
                        List.of("00", "01", "11", "10"),
                        List.of("000", "001", "011", "010", "110", "111", "101", "100"))
                .get(mode.bitsPerAxis - 1);
        double unit = 1 / Math.sqrt(Map.of(1, 1, 2, 2, 4, 10, 6, 42).get(mode.bitsPerCarrier));
        for (int symbol = 0; symbol < sent.symbols; symbol++) {
            for (int i = 0; i < 48 * Math.min(2, mode.bitsPerCarrier); i++) {
                String bits = "";
                for (int bit = 0; bit < mode.bitsPerAxis; bit++) {
                    bits += coded[2 * mode.dataBits * symbol + mode.places[i / 48 * mode.bitsPerAxis + bit][i % 48]];
                }
                assertThat((double) (i < 48 ? sent.symbol(symbol).re : sent.symbol(symbol).im)[i % 48])
                        .isCloseTo(unit * (2 * gray.indexOf(bits) + 1 - gray.size()), within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Puncturing.class)
    void everyParityCheckHoldsAndUsesOnlyBitsThatAreSent(Puncturing puncturing) {
        int[] coded = PlainViterbi.encode(new Random(1).ints(400, 0, 2).toArray());
        for (int place = 100; place < 700; place++) {
            int own = place;
            assertThat(ParityChecks.of(puncturing).around(own).length > 0).isEqualTo(puncturing.keeps(own));
            for (int[] others : ParityChecks.of(puncturing).around(own)) {
                assertThat(IntStream.of(others)
                                .allMatch(offset ->
                                        puncturing.keeps(own + offset) && Math.abs(offset) <= SoftBits.MARGIN))
                        .isTrue();
                assertThat(IntStream.of(others)
                                        .map(offset -> coded[own + offset])
                                        .sum()
                                % 2)
                        .isEqualTo(coded[own]);
            }
        }
    }
}
