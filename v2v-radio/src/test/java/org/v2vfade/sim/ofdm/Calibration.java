package org.v2vfade.sim.ofdm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.v2vfade.sim.ofdm.CalibrationFrames.Frame;
import org.v2vfade.sim.radio.Rate;

/** Makes the table of {@link Hazards} from the bit-true receiver's decisions. docs/developing.md has the command. */
final class Calibration {
    /** A row's check is the log-likelihood of its first frames. */
    static final int CHECKED_FRAMES = 40;

    /** Antennas cost more, and their fit starts from that of one. */
    private static final int FEWER_WITH_ANTENNAS = 5;

    private static final Executor POOL = new ForkJoinPool();

    private Calibration() {}

    static List<Hazards.Kind> rows() {
        List<Hazards.Kind> rows = new ArrayList<>();
        for (int sort = 0; sort < 4; sort++) {
            for (Rate rate : Rate.values()) {
                for (Estimator estimator : Estimator.values()) {
                    rows.add(new Hazards.Kind(rate, estimator, sort % 2 == 0, sort >= 2));
                }
            }
        }
        rows.removeIf(row -> row.combines() && row.estimator() == Estimator.IDEAL);
        return rows;
    }

    /**
     * Takes the file to write, the number of frames for each row, and perhaps a word that the rows to make again have.
     */
    public static void main(String[] args) throws IOException {
        int frames = Integer.parseInt(args[1]);
        String wanted = args.length > 2 ? args[2] : "";
        Files.writeString(
                Path.of(args[0]),
                "# Made by Calibration, from " + frames
                        + " frames a row, or a fifth with several antennas. Hazards names the numbers.\n"
                        + rows().stream()
                                .map(row -> CompletableFuture.supplyAsync(
                                        () -> text(
                                                row,
                                                row.name().contains(wanted)
                                                        ? fit(
                                                                row,
                                                                row.combines() ? frames / FEWER_WITH_ANTENNAS : frames)
                                                        : Hazards.row(row.name())),
                                        POOL))
                                .toList()
                                .stream()
                                .map(CompletableFuture::join)
                                .collect(Collectors.joining()));
    }

    private static String text(Hazards.Kind row, double[] numbers) {
        return Arrays.stream(numbers)
                .mapToObj(value -> String.format(Locale.ROOT, "%.3f", value).replaceFirst("\\.?0+$", ""))
                .collect(Collectors.joining(",", row.name(), "\n"));
    }

    private static double[] fit(Hazards.Kind row, int count) {
        int traits = row.traits();
        CalibrationFrames source = new CalibrationFrames(row);
        List<Frame> frames = new ArrayList<>(source.draw(count / 5, null));
        frames.addAll(source.draw(count - count / 5, new Hazards(0, traits, new HazardFit(row, frames).likeliest())));
        double[] fit = Arrays.stream(new HazardFit(row, frames).likeliest())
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
        return Stream.of(head, fit).flatMapToDouble(Arrays::stream).toArray();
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
