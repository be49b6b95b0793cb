package org.v2vfade.fading.provider;

import java.util.List;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Parameter;
import org.v2vfade.fading.kernel.LineOfSight;
import org.v2vfade.fading.kernel.Ring;

/** What the plugin's providers share. */
abstract class BuiltInProvider implements ChannelProvider {
    static final Parameter<PerEnd<Integer>> SINUSOIDS = PerEnd.sinusoids(Ring.MAX_COUNT);
    static final Parameter<Double> SCATTERER_SPEED = Parameter.of(
            "scatterer-speed",
            "The greatest speed of the traffic around a link, which keeps it fading while its ends stand",
            "a speed from 0 to 100 m/s, in m/s, km/h or mph",
            "1 m/s",
            text -> Quantities.metresPerSecond(text, 100));

    private final String name;
    private final String description;
    private final List<Parameter<?>> parameters;

    BuiltInProvider(String name, String description, Parameter<?>... parameters) {
        this.name = name;
        this.description = description;
        this.parameters = List.of(parameters);
    }

    static Parameter<Double> k(double defaultValue) {
        return Parameter.powerRatio(
                "k", "Power of the line of sight over the scattered power", defaultValue, LineOfSight.MAX_K);
    }

    /** A parameter that gives the power of the line of sight, which an echo lacks. */
    static double direct(ChannelSettings settings, Parameter<Double> power) {
        return settings.tap() == 0 ? settings.get(power) : 0;
    }

    @Override
    public final ChannelModel createEcho(ChannelSettings settings) {
        return create(settings.withTap(Math.max(1, settings.tap()), settings.tapDopplerHz()));
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final int apiVersion() {
        return 5;
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return parameters;
    }
}
