package org.v2vfade.sim.scenario;

import org.v2vfade.sim.ofdm.Estimator;
import org.v2vfade.sim.radio.ErrorModel;

/** What decides whether a frame is decoded. */
public sealed interface Reception {
    /** A formula of the SNR. With frame fading, the gain changes during a frame. */
    record ByTable(ErrorModel errorModel, boolean frameFading) implements Reception {}

    /** The OFDM receiver. */
    record BitByBit(Estimator estimator) implements Reception {}
}
