package org.v2vfade.cli.scenario;

import java.util.List;
import java.util.function.Function;
import org.v2vfade.cli.document.Dimension;
import org.v2vfade.cli.document.Section;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Radio;

/** Reads {@code link}. What is left out takes the paper's value. */
final class LinkReader {
    static final Function<String, Double> SPEED = Dimension.SPEED.between("0 m/s", "10000 m/s");
    static final Function<String, Double> ANGLE = Dimension.ANGLE.between("-720 deg", "720 deg");

    private LinkReader() {}

    static Link read(Section section, Radio radio, double carrierHz) {
        double txSpeed = speed(section, "tx", carrierHz);
        double rxSpeed = speed(section, "rx", carrierHz);
        double phi1 = section.get("phi1", "90 deg", ANGLE);
        double phi12 = section.get("phi12", "90 deg", ANGLE);
        if (section.either(List.of("mean-snr", "distance")).orElse("").equals("distance")) {
            double metres = section.get("distance", "100 m", Dimension.LENGTH.between("0 m", "1000 km"));
            PathLossReader path = new PathLossReader(section, PathLossReader.FIXED, carrierHz);
            return new Link(
                    txSpeed,
                    rxSpeed,
                    phi1,
                    phi12,
                    radio.budget() * path.loss().gain(metres),
                    metres,
                    path.alwaysBlocked());
        }
        section.refuse("link.distance in place of link.mean-snr", "path-loss");
        return new Link(
                txSpeed, rxSpeed, phi1, phi12, section.get("mean-snr", "20 dB", RadioReader.RATIO), Double.NaN, false);
    }

    private static double speed(Section section, String end, double carrierHz) {
        String speed = end + "-speed";
        String doppler = end + "-doppler";
        return section.either(List.of(speed, doppler)).orElse(doppler).equals(speed)
                ? section.get(speed, "0 m/s", SPEED)
                : section.get(doppler, "100 Hz", Dimension.FREQUENCY.between("0 Hz", "1 MHz"))
                        * (299_792_458 / carrierHz);
    }
}
