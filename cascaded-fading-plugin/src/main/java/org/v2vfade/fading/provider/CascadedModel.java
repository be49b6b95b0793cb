package org.v2vfade.fading.provider;

import java.util.Optional;
import org.v2vfade.api.BatchQuery;
import org.v2vfade.api.ChannelMatrix;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Courses;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.fading.CascadedLink;
import org.v2vfade.fading.Simulator;
import org.v2vfade.fading.kernel.Cascade;
import org.v2vfade.fading.theory.CascadedTheory;

/** Simulators A to D for every link of a run. */
final class CascadedModel extends ScatteringModel {
    /** With fewer links, a query's own terms fill the lanes better. */
    private static final int WORTH_LANES = 32;

    private final Simulator simulator;
    private final PerEnd<Integer> rings;
    private final double k;
    private final Cascade cascade;

    CascadedModel(ChannelSettings settings, Simulator simulator, PerEnd<Integer> rings, double k) {
        super(settings, k, 2);
        this.simulator = simulator;
        this.rings = rings;
        this.k = k;
        cascade = simulator.hasQuadraturePhases()
                ? Cascade.simulatorB(rings.first(), rings.second())
                : Cascade.simulatorA(rings.first(), rings.second());
    }

    @Override
    void scatter(long link, double wavelengths1, double wavelengths2, double drifted, Gain result) {
        cascade.gain(link, wavelengths1, wavelengths2, drifted, result);
    }

    @Override
    public void gains(BatchQuery batch) {
        if (batch.size() < WORTH_LANES) {
            super.gains(batch);
        } else {
            gains(batch, cascade);
        }
    }

    @Override
    public void matrix(ChannelMatrix matrix) {
        matrix(matrix, cascade);
    }

    @Override
    public boolean follow(BatchQuery batch, Courses courses) {
        return follow(batch, courses, cascade::follow);
    }

    @Override
    public Optional<ChannelStatistics> statistics(LinkConditions link) {
        return Optional.of(CascadedTheory.of(CascadedLink.of(simulator, link.firstDopplerHz(), link.secondDopplerHz())
                .withSinusoids(rings.first(), rings.second())
                .withScatterers(scattererHz())
                .withLineOfSight(link.blocked() ? 0 : k, link.losDopplerHz())));
    }
}
