package org.v2vfade.fading.provider;

import java.util.Locale;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Parameter;
import org.v2vfade.fading.Simulator;

/** The providers {@code cascaded-a} to {@code cascaded-d}. */
public abstract class CascadedProvider extends BuiltInProvider {
    private static final Parameter<Double> K = k(3);

    private final Simulator simulator;

    private CascadedProvider(Simulator simulator, String description, Parameter<?>... parameters) {
        super("cascaded-" + simulator.name().toLowerCase(Locale.ROOT), description, parameters);
        this.simulator = simulator;
    }

    @Override
    public final ChannelModel create(ChannelSettings settings) {
        PerEnd<Integer> rings = settings.get(SINUSOIDS);
        double k = simulator.hasLineOfSight() ? settings.get(K) : 0;
        Log.LOGGER.debug(
                "{}: {} + {} sinusoids, K = {}, seed {}", name(), rings.first(), rings.second(), k, settings.seed());
        return new CascadedModel(settings, simulator, rings, k);
    }

    /** Simulator A. */
    public static final class A extends CascadedProvider {
        public A() {
            super(
                    Simulator.A,
                    "Simulator A: cascaded Rayleigh fading; it fades less often than B.",
                    SINUSOIDS,
                    SCATTERER_SPEED);
        }
    }

    /** Simulator B. */
    public static final class B extends CascadedProvider {
        public B() {
            super(
                    Simulator.B,
                    "Simulator B: cascaded Rayleigh fading with no line of sight.",
                    SINUSOIDS,
                    SCATTERER_SPEED);
        }
    }

    /** Simulator C. */
    public static final class C extends CascadedProvider {
        public C() {
            super(Simulator.C, "Simulator C: A with a line of sight.", K, SINUSOIDS, SCATTERER_SPEED);
        }
    }

    /** Simulator D. */
    public static final class D extends CascadedProvider {
        public D() {
            super(Simulator.D, "Simulator D: B with a line of sight.", K, SINUSOIDS, SCATTERER_SPEED);
        }
    }
}
