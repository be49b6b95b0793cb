package org.v2vfade.scenario;

import java.util.stream.Stream;
import org.v2vfade.api.internal.Light;
import org.v2vfade.scenario.document.Section;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Radio;

/** Reads {@code link}. What is left out takes the paper's value. */
final class LinkReader {
    private LinkReader() {}

    /** Under a model with a fixed end, an end that is left out stands if the other is given a speed. */
    static Link read(Section section, Radio radio, int txAntennas, double carrierHz, boolean hasFixedEnd) {
        boolean oneMoves = Stream.of(Keys.TX_SPEED, Keys.TX_DOPPLER, Keys.RX_SPEED, Keys.RX_DOPPLER)
                .anyMatch(key -> section.find(key).orElse(0.0) > 0);
        String usual = hasFixedEnd && oneMoves ? "0 Hz" : Keys.TX_DOPPLER.standIn();
        double wavelength = Light.METRES_PER_SECOND / carrierHz;
        double txSpeed = section.find(Keys.TX_SPEED).orElseGet(() -> section.get(Keys.TX_DOPPLER, usual) * wavelength);
        double rxSpeed = section.find(Keys.RX_SPEED).orElseGet(() -> section.get(Keys.RX_DOPPLER, usual) * wavelength);
        double phi1 = section.get(Keys.PHI1);
        double phi12 = section.get(Keys.PHI12);
        if (!section.has(Keys.DISTANCE)) {
            return new Link(txSpeed, rxSpeed, phi1, phi12, section.get(Keys.MEAN_SNR), Double.NaN, false, txAntennas);
        }
        double metres = section.get(Keys.DISTANCE);
        PathLossReader path = PathLossReader.ofLink(section.model(Keys.LINK_LOSS), carrierHz);
        double snr = radio.budget() * path.loss().gain(metres);
        boolean blocked = path.model().alwaysBlocked();
        return new Link(txSpeed, rxSpeed, phi1, phi12, snr, metres, blocked, txAntennas);
    }
}
