package org.v2vfade.validation.measured;

import java.util.List;
import java.util.Map;

/** What three campaigns have published. */
final class Campaigns {
    /**
     * Mangel, Klemp and Hartenstein, EURASIP JWCN 2011:182: the packets' power behind the corners of eight crossings.
     */
    static final double CORNER_SPREAD_DB = 4.1;

    /** Sen and Matolak, IEEE T-ITS 9(2), 2008, Table V: each tap's Weibull shape, by our name for the profile. */
    static final List<Map.Entry<String, List<Double>>> SHAPES = List.of(
            Map.entry("measured-urban", List.of(3.19, 1.61, 1.63, 1.73)),
            Map.entry("measured-urban-in-car", List.of(2.49, 1.75, 1.68, 1.72, 1.65, 1.6, 1.69)),
            Map.entry("measured-small-city", List.of(3.95, 1.91, 2.02)),
            Map.entry("measured-highway-dense", List.of(4.3, 1.64, 1.89)),
            Map.entry("measured-highway-light", List.of(5.15, 1.63)));

    private Campaigns() {}

    /**
     * Cheng and others, IEEE JSAC 25(8), 2007, Eq. 11: their fit of the RMS Doppler spread.
     *
     * @param speed the root of the sum of the two vehicles' squared speeds
     */
    static double dopplerSpreadHz(double speed, double wavelengthMetres) {
        return 0.428 * speed / (wavelengthMetres * Math.sqrt(2)) + 11.5;
    }
}
