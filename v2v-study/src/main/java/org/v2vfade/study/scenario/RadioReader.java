package org.v2vfade.study.scenario;

import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.Rate;
import org.v2vfade.sim.scenario.Radio;
import org.v2vfade.sim.scenario.Reception;
import org.v2vfade.sim.scenario.Traffic;
import org.v2vfade.study.document.Key;
import org.v2vfade.study.document.Section;

/** Reads {@code radio} and {@code traffic}. */
final class RadioReader {
    private RadioReader() {}

    /** Whether the power over the noise differs from the defaults'. */
    static boolean changesBudget(Radio radio) {
        return Math.abs(radio.budget() * usual(Keys.NOISE) / usual(Keys.TX_POWER) - 1) > 1e-3;
    }

    private static double usual(Key<Double> key) {
        return key.type().parse(key.standIn());
    }

    static Traffic traffic(Section section) {
        int bytes = section.get(Keys.SIZE);
        return section.get(Keys.INTERVAL)
                .map(nanos -> new Traffic(bytes, nanos, false))
                .orElse(Traffic.cam(bytes));
    }

    static Radio radio(Section section, Traffic traffic) {
        Rate rate = section.get(Keys.RATE);
        double txWatts = section.get(Keys.TX_POWER);
        double noiseWatts = section.get(Keys.NOISE);
        String model = section.get(Keys.ERROR_MODEL);
        double threshold = model.equals("threshold") || section.has(Keys.THRESHOLD) ? section.get(Keys.THRESHOLD) : 1;
        if (model.equals("ofdm")) {
            section.find(Keys.FRAME_FADING);
            return new Radio(rate, txWatts, noiseWatts, new Reception.BitByBit(section.get(Keys.RECEIVER)));
        }
        section.find(Keys.RECEIVER);
        ErrorModel errors =
                model.equals("nist") ? ErrorModel.nist(rate, traffic.frameBytes()) : ErrorModel.threshold(threshold);
        return new Radio(rate, txWatts, noiseWatts, new Reception.ByTable(errors, section.get(Keys.FRAME_FADING)));
    }
}
