package org.v2vfade.sim.ofdm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.v2vfade.sim.ofdm.CalibrationFrames.Frame;
import org.v2vfade.sim.radio.Rate;

/** Makes the table of {@link Hazards} from the bit-true receiver's decisions. docs/developing.md has the command. */
final class Calibration {
    /** A row's check is the log-likelihood of its first frames. */
    static final int CHECKED_FRAMES = 40;

    record Row(Rate rate, Estimator estimator, boolean flat) {
        static List<Row> all() {
            return Stream.of(true, false)
                    .flatMap(flat -> Stream.of(Rate.values())
                            .flatMap(rate ->
                                    Stream.of(Estimator.values()).map(estimator -> new Row(rate, estimator, flat))))
                    .toList();
        }

        String name() {
            return Hazards.name(rate, estimator, flat);
        }
    }

    private Calibration() {}

    /** Takes the file to write, and the number of frames for each row. */
    public static void main(String[] args) throws IOException {
        int frames = Integer.parseInt(args[1]);
        Files.writeString(
                Path.of(args[0]),
                "# Made by Calibration, from " + frames + " frames a row. Hazards names the numbers.\n"
                        + Row.all().parallelStream()
                                .map(row -> line(row, frames))
                                .collect(Collectors.joining()));
    }

    static String line(Row row, int count) {
        int traits = SymbolQuality.traits(row.flat());
        CalibrationFrames source = new CalibrationFrames(row);
        List<Frame> frames = new ArrayList<>(source.draw(count / 5, null));
        frames.addAll(
                source.draw(count - count / 5, new Hazards(0, traits, new HazardFit(traits, frames).likeliest())));
        double[] fit = Arrays.stream(new HazardFit(traits, frames).likeliest())
                .map(value -> Math.rint(1e3 * value) / 1e3)
                .toArray();
        Hazards hazards = new Hazards(0, traits, fit);
        double[] head = {
            HazardFit.logLikelihood(hazards, frames.subList(0, CHECKED_FRAMES)), clearMargin(hazards, frames)
        };
        System.out.printf(
                Locale.ROOT,
                "%s log-likelihood %.4f a frame%n",
                row.name(),
                HazardFit.logLikelihood(hazards, frames) / count);
        return Stream.of(head, fit)
                .flatMapToDouble(Arrays::stream)
                .mapToObj(value -> String.format(Locale.ROOT, "%.3f", value).replaceFirst("\\.?0+$", ""))
                .collect(Collectors.joining(",", row.name(), "\n"));
    }

    /** The margin at which 98 in 100 of the frames' weakest symbols would have no hazard to speak of. */
    private static double clearMargin(Hazards hazards, List<Frame> frames) {
        double[] margins = frames.stream()
                .map(frame -> frame.points().get(0).traits())
                .mapToDouble(traits -> {
                    double margin = 1;
                    while (hazards.ceiling(traits) - hazards.relief(margin, traits) > Hazards.LOG_CLEAR) {
                        margin *= 1.02;
                    }
                    return margin;
                })
                .sorted()
                .toArray();
        return margins[(int) (0.98 * margins.length)];
    }
}
