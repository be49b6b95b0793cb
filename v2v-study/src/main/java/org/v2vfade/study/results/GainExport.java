package org.v2vfade.study.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.v2vfade.api.ChannelMatrix;
import org.v2vfade.api.Gain;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.document.Values;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.sim.mobility.Leg;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.study.files.OwnFiles;
import org.v2vfade.study.files.Staging;

/**
 * A link's gains at evenly spaced times.
 *
 * @param extension one of {@link #EXTENSIONS}, which names the format
 */
public record GainExport(long startNanos, long stepNanos, long samples, int realisations, String extension) {
    public static final List<String> EXTENSIONS = List.of("csv", "npy", "cf32");

    /** A time between samples, in nanoseconds. Rounding it would add up over the samples. */
    public static long parseStep(String text) {
        long nanos = Values.PERIOD.parse(text);
        if (Math.abs(Values.SECONDS.parse(text) * 1e9 / nanos - 1) > 1e-9) {
            throw Values.mustBe("a whole number of nanoseconds", text);
        }
        return nanos;
    }

    public static long mostSamples(long startNanos, long stepNanos) {
        return (Leg.FOREVER - startNanos) / stepNanos;
    }

    public void write(Plan plan, Path target) throws IOException {
        Scenario scenario = onlyLink(plan);
        GainFile.Shape shape = GainFile.Shape.of(scenario);
        Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
        String name = String.valueOf(target.getFileName());
        OwnFiles own = new OwnFiles(folder, plan.inputs());
        own.claimNamed(name);
        try (Staging staging = new Staging(own, folder)) {
            try (GainFile file =
                    GainFile.open(staging.scratch().resolve(name), extension, realisations, samples, shape)) {
                for (int row = 0; row < realisations; row++) {
                    write(new LinkChannel(scenario, row), shape, row, file);
                }
            }
            staging.replace(name);
        }
    }

    private void write(LinkChannel channel, GainFile.Shape shape, int row, GainFile file) throws IOException {
        List<LongFunction<ChannelMatrix>> taps = IntStream.range(0, shape.taps().size())
                .mapToObj(channel::matrix)
                .toList();
        ChannelMatrix[] now = new ChannelMatrix[taps.size()];
        Gain gain = new Gain();
        for (long i = 0; i < samples; i++) {
            long nanos = startNanos + i * stepNanos;
            Arrays.setAll(now, tap -> taps.get(tap).apply(nanos));
            for (int pair = 0; pair < shape.rx() * shape.tx(); pair++) {
                for (int tap = 0; tap < now.length; tap++) {
                    Gain unit = now[tap].gain(pair / shape.tx(), pair % shape.tx());
                    double amplitude = Math.sqrt(shape.taps().get(tap).power());
                    gain.set(amplitude * unit.re(), amplitude * unit.im());
                    file.write(row, nanos, pair, tap, gain);
                }
            }
        }
    }

    private static Scenario onlyLink(Plan plan) {
        Plan channels = plan.distinctLinks(
                "gains",
                scenario -> List.of(
                        GainFile.Shape.of(scenario), scenario.radio().antennas().spacingMetres()));
        if (channels.points().size() > 1) {
            throw plan.refusal("the sweep of " + String.join(", ", channels.sweptKeys()) + " makes "
                    + channels.points().size() + " channels, and gains writes one. Choose it with --set KEY=VALUE");
        }
        return channels.points().get(0).scenario();
    }
}
