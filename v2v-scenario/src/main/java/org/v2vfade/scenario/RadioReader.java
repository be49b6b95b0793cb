package org.v2vfade.scenario;

import java.util.Optional;
import org.v2vfade.scenario.document.Key;
import org.v2vfade.scenario.document.Node;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.ofdm.Antennas;
import org.v2vfade.sim.ofdm.Estimator;
import org.v2vfade.sim.ofdm.ReceiverModel;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.Rate;
import org.v2vfade.sim.scenario.Radio;
import org.v2vfade.sim.scenario.Traffic;

/** Reads {@code radio}. */
final class RadioReader {
    private final Section section;
    private final Optional<ErrorTable> table;

    RadioReader(Section section, ScenarioFiles files) {
        this.section = section;
        boolean wanted = section.is(Keys.ERROR_MODEL, "table");
        if (wanted && !section.has(Keys.ERROR_TABLE)) {
            section.require(Keys.ERROR_TABLE);
        }
        table = section.has(Keys.ERROR_TABLE) ? files.errorTable(section) : Optional.empty();
    }

    /** Whether the power over the noise differs from the defaults'. */
    static boolean changesBudget(Radio radio) {
        return Math.abs(radio.budget() * Keys.NOISE.usual() / Keys.TX_POWER.usual() - 1) > 1e-3;
    }

    /** The scenario's own radio. */
    Radio radio(Traffic traffic, boolean isLink) {
        if (!isLink && section.node(Keys.ANTENNAS) instanceof Node.Items) {
            section.problem(
                    Keys.ANTENNAS,
                    "must be one number in a network, where every vehicle both sends and receives; [tx, rx] is for a link. A class may have antennas of its own");
        }
        return radio(
                section.get(Keys.RATE),
                section.get(Keys.TX_POWER),
                section.pair(Keys.ANTENNAS).get(1),
                traffic,
                isLink);
    }

    int txAntennas() {
        return section.pair(Keys.ANTENNAS).get(0);
    }

    /** Where frames are decided, a threshold with no error model is a slip. */
    void checkThreshold() {
        if (section.has(Keys.THRESHOLD) && !section.has(Keys.ERROR_MODEL)) {
            section.problem(Keys.THRESHOLD, "has no effect here: it needs 'error-model: threshold'");
        }
    }

    /** A key that makes no difference is left out of the run's record, unless it is given. */
    private <T> T get(Key<T> key, boolean matters) {
        return matters || section.has(key) ? section.get(key) : key.usual();
    }

    /** An error table needs rows only for frames that are sent. */
    Radio radio(Rate rate, double txWatts, int antennas, Traffic traffic, boolean sends) {
        double noiseWatts = section.get(Keys.NOISE);
        ReceiverModel receiver = receiver(rate, traffic.frameBytes(), sends);
        double sensitivity = section.find(Keys.SENSITIVITY).orElse(0.0);
        double spacing = get(Keys.SPACING, antennas > 1 || txAntennas() > 1);
        Antennas row = new Antennas(antennas, spacing, get(Keys.COMBINING, antennas > 1));
        return new Radio(rate, txWatts, noiseWatts, receiver, sensitivity, row, get(Keys.THRESHOLD, false));
    }

    private ReceiverModel receiver(Rate rate, int bytes, boolean sends) {
        String model = section.get(Keys.ERROR_MODEL);
        double threshold = get(Keys.THRESHOLD, model.equals("threshold"));
        if (model.startsWith("ofdm")) {
            section.find(Keys.FRAME_FADING);
            Estimator estimator = section.get(Keys.RECEIVER);
            return model.equals("ofdm")
                    ? ReceiverModel.ofdm(rate, bytes, estimator)
                    : ReceiverModel.ofdmFast(rate, bytes, estimator);
        }
        section.find(Keys.RECEIVER);
        ErrorModel errors = switch (model) {
            case "nist" -> ErrorModel.nist(rate, bytes);
            case "table" -> fromTable(rate, bytes, sends).orElse(ErrorModel.threshold(1));
            default -> ErrorModel.threshold(threshold);
        };
        return ReceiverModel.table(errors, rate.airtimeNanos(bytes), section.get(Keys.FRAME_FADING));
    }

    private Optional<ErrorModel> fromTable(Rate rate, int bytes, boolean sends) {
        Optional<ErrorModel> found = table.flatMap(rows -> rows.receiver(rate, bytes));
        if (sends && table.isPresent() && found.isEmpty()) {
            section.problem(
                    Keys.ERROR_TABLE,
                    BadInputException.quote(section.get(Keys.ERROR_TABLE)) + " has no rows for frames of " + bytes
                            + " B at " + rate.bitsPerSecond() / 1e6 + " Mb/s");
        }
        return found;
    }
}
