package org.v2vfade.fading.provider;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Parameter;
import org.v2vfade.fading.kernel.LinkHash;
import org.v2vfade.fading.kernel.WeightedRing;

/** The provider {@code cascaded-general}: the paper's (y1), a product of two weighted sums. */
public final class GeneralProvider extends BuiltInProvider {
    private static final double SIDE_LOBE_DB = 30;
    private static final Parameter<String> AMPLITUDES =
            word("amplitudes", "The scatterers' amplitudes", "rayleigh", "equal");
    private static final Parameter<PerEnd<String>> PATTERN =
            PerEnd.of(word("pattern", "The antenna's pattern", "omni", "sector", "dipole"), "[sector, omni]");
    private static final Parameter<PerEnd<Double>> BEAMWIDTH =
            PerEnd.of(angle("beamwidth", "A sector's width at half power", 90, 10, 360), "[60 deg, 120 deg]");
    private static final Parameter<PerEnd<Double>> BORESIGHT = PerEnd.of(
            angle("boresight", "Where the antenna points, from the direction of travel", 0, -360, 360),
            "[0 deg, 180 deg]");

    public GeneralProvider() {
        super(
                "cascaded-general",
                "Cascaded fading with scatterer amplitudes and an antenna pattern at each end.",
                SINUSOIDS,
                AMPLITUDES,
                PATTERN,
                BEAMWIDTH,
                BORESIGHT,
                SCATTERER_SPEED);
    }

    private static Parameter<String> word(String name, String description, String... words) {
        return Parameter.of(
                name,
                description,
                "one of " + String.join(", ", words),
                words[0],
                text -> Stream.of(words)
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(IllegalArgumentException::new));
    }

    /** Written in degrees, and parsed to radians. */
    private static Parameter<Double> angle(String name, String description, int defaultDegrees, int min, int max) {
        Parameter<Double> number = Parameter.number(name, description, defaultDegrees, min, max);
        return Parameter.of(
                name,
                description,
                "an angle from " + min + " deg to " + max + " deg",
                defaultDegrees + " deg",
                text -> {
                    String degrees = text.replaceFirst("(?i)(deg|°)$", "");
                    if (degrees.equals(text)) {
                        throw new IllegalArgumentException("no unit");
                    }
                    return Math.toRadians(number.parse(degrees));
                });
    }

    private static DoubleUnaryOperator field(String pattern, double beamwidth, double boresight) {
        return switch (pattern) {
            case "dipole" -> angle -> Math.abs(StrictMath.cos(angle - boresight));
            case "sector" ->
                angle -> {
                    double off = Math.IEEEremainder(angle - boresight, 2 * Math.PI) / beamwidth;
                    return StrictMath.pow(10, -Math.min(12 * off * off, SIDE_LOBE_DB) / 20);
                };
            default -> angle -> 1;
        };
    }

    @Override
    public ChannelModel create(ChannelSettings settings) {
        boolean rayleigh = settings.get(AMPLITUDES).equals("rayleigh");
        PerEnd<Integer> rings = settings.get(SINUSOIDS);
        PerEnd<String> pattern = settings.get(PATTERN);
        PerEnd<Double> beamwidth = settings.get(BEAMWIDTH);
        PerEnd<Double> boresight = settings.get(BORESIGHT);
        WeightedRing first =
                new WeightedRing(rings.first(), rayleigh, field(pattern.first(), beamwidth.first(), boresight.first()));
        WeightedRing second = new WeightedRing(
                rings.second(), rayleigh, field(pattern.second(), beamwidth.second(), boresight.second()));
        return new ScatteringModel(settings, 0, 2) {
            /** Each link keeps the amplitudes that it has drawn, and so a mean power of its own. */
            @Override
            public boolean ergodic() {
                return false;
            }

            @Override
            void scatter(long link, double wavelengths1, double wavelengths2, double drifted, Gain result) {
                first.gain(LinkHash.part(link, 0), wavelengths1, drifted, result);
                double re = result.re();
                double im = result.im();
                second.gain(LinkHash.part(link, 1), wavelengths2, drifted, result);
                multiply(result, re, im);
            }
        };
    }
}
