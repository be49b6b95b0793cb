package org.v2vfade.validation.measured;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.internal.Light;
import org.v2vfade.report.plot.Axis;
import org.v2vfade.report.plot.Figure;
import org.v2vfade.report.plot.Page;
import org.v2vfade.report.plot.Series;
import org.v2vfade.report.plot.Sheets;
import org.v2vfade.sim.ofdm.DelayProfile;

/** Puts the simulated channels beside the {@link Campaigns}. It is the same in every run. */
public final class MeasurementReport {
    private static final double WAVELENGTH_METRES = Light.METRES_PER_SECOND / Sounder.CARRIER_HZ;
    private static final double[] SPEEDS = {0, 2, 5, 10, 15, 20, 25};
    private static final List<String> MODELS = List.of("cascaded-d", "double-ring");

    private final ChannelProviders providers = ChannelProviders.load();
    private final Sheets sheets;

    private MeasurementReport(Sheets sheets) {
        this.sheets = sheets;
    }

    /** Writes the page, its figures and its tables into a folder, and prints the tables. */
    public static void write(Path folder, PrintWriter out, Consumer<String> warn) throws IOException {
        Sheets.write(folder, new Page("Against measurements", warn), out, sheets -> {
            MeasurementReport report = new MeasurementReport(sheets);
            sheets.page()
                    .text(
                            "Each simulated value is from " + Sounder.SAMPLES
                                    + " independent links at 5.9 GHz, with 16 sinusoids a ring. Parameters that are not named have their defaults.");
            report.dopplerSpread();
            report.powerSpread();
            report.shapes();
        });
    }

    private void dopplerSpread() {
        List<Map.Entry<String, String>> channels =
                List.of(Map.entry("cascaded-d", "3"), Map.entry("double-ring", "3"), Map.entry("cascaded-d", "0"));
        List<Series> series = new ArrayList<>(List.of(Series.of(
                "Cheng and others' fit",
                Series.Style.LINE,
                5,
                SPEEDS,
                speed -> Campaigns.dopplerSpreadHz(speed, WAVELENGTH_METRES))));
        for (Map.Entry<String, String> channel : channels) {
            Sounder sounder =
                    new Sounder(providers, channel.getKey(), Map.of("k", channel.getValue()), DelayProfile.FLAT);
            series.add(Series.of(
                    channel.getKey() + ", K = " + channel.getValue(),
                    series.size() == 2 ? Series.Style.CROSSES : Series.Style.MARKS,
                    series.size() - 1,
                    SPEEDS,
                    speed -> sounder.dopplerSpreadHz(speed / Math.sqrt(2))));
        }
        List<List<Object>> rows = new ArrayList<>(List.of(
                List.of("speed_m_s", "measured_hz", "cascaded-d_k3_hz", "double-ring_k3_hz", "cascaded-d_k0_hz")));
        for (int i = 0; i < SPEEDS.length; i++) {
            int point = i;
            rows.add(Stream.<Object>concat(
                            Stream.of(SPEEDS[i]),
                            series.stream()
                                    .map(curve -> curve.points().get(point).y()))
                    .toList());
        }
        sheets.table(
                "doppler-spread",
                "Doppler spread",
                "Two cars in a convoy, beside the fit of Cheng, Henty, Stancil, Bai and Mudalige (2007) to a suburb. The slope is a test of K alone, and cannot tell a cascade from Rice fading. The default scatterer speed was chosen with their value at rest in view.",
                rows);
        sheets.page()
                .figures(List.of(new Figure(
                        "doppler-spread",
                        "Doppler spread against speed",
                        "The speed is the root of the sum of the two cars' squared speeds.",
                        Axis.linear("Effective speed (m/s)"),
                        Axis.linear("RMS Doppler spread (Hz)"),
                        series)));
    }

    private void powerSpread() {
        List<String> profiles = List.of("flat", "measured-urban", "crossing-nlos");
        List<List<Object>> rows =
                new ArrayList<>(List.of(List.of("model", "multipath", "simulated_db", "measured_db")));
        List<Series> series = new ArrayList<>(List.of(Series.of(
                "Mangel and others",
                Series.Style.LINE,
                5,
                new double[] {-0.4, 2.4},
                unused -> Campaigns.CORNER_SPREAD_DB)));
        for (String model : List.of("cascaded-b", "double-ring")) {
            List<Series.Point> points = new ArrayList<>();
            for (String profile : profiles) {
                DelayProfile taps = profile.equals("flat") ? DelayProfile.FLAT : DelayProfile.named(profile);
                double spread = new Sounder(providers, model, Map.of(), taps).powerSpreadDb();
                rows.add(List.of(model, profile, spread, Campaigns.CORNER_SPREAD_DB));
                points.add(new Series.Point(points.size(), spread));
            }
            series.add(new Series(model, Series.Style.MARKS, series.size() - 1, true, points));
        }
        sheets.table(
                "power-spread",
                "Spread of the received power",
                "The standard deviation of the power in a 10 MHz band behind a building, beside what Mangel, Klemp and Hartenstein (2011) found behind corners. Nothing was tuned to it. Their value may hold some shadowing, which would favour Rayleigh taps.",
                rows);
        sheets.page()
                .figures(List.of(new Figure(
                        "power-spread",
                        "Fading round a corner",
                        "",
                        Axis.categories(profiles),
                        Axis.linear("Standard deviation of the power (dB)").between(0, 9),
                        series)));
    }

    private void shapes() {
        List<List<Object>> rows = new ArrayList<>(List.of(List.of(
                "multipath",
                "delay_ns",
                "measured_shape",
                "cascaded-d_shape",
                "double-ring_shape",
                "power",
                "cascaded-d_power",
                "double-ring_power")));
        rows.addAll(Campaigns.SHAPES.parallelStream()
                .flatMap(profile -> shapes(profile.getKey(), profile.getValue()))
                .toList());
        List<Series> series = new ArrayList<>(
                List.of(Series.of("Equal", Series.Style.LINE, 5, new double[] {1.3, 5.4}, shape -> shape)));
        for (int model = 0; model < MODELS.size(); model++) {
            int column = 3 + model;
            Stream<Series.Point> points =
                    rows.stream().skip(1).map(row -> new Series.Point((Double) row.get(2), (Double) row.get(column)));
            series.add(Series.of(
                    MODELS.get(model), model == 0 ? Series.Style.MARKS : Series.Style.CROSSES, model, points));
        }
        sheets.table(
                "weibull-shapes",
                "Each tap's Weibull shape",
                "Beside those of Sen and Matolak (2008). Each tap's fading was fitted to its shape, so this shows that the fits hold, and is no test of a model. Rayleigh fading has a shape of 2, and double Rayleigh fading 1.32.",
                rows);
        sheets.page()
                .figures(List.of(new Figure(
                        "weibull-shapes",
                        "The taps of the five measured profiles",
                        "A fit, and so no test.",
                        Axis.linear("Measured Weibull shape"),
                        Axis.linear("Simulated Weibull shape"),
                        series)));
    }

    private Stream<List<Object>> shapes(String name, List<Double> measured) {
        DelayProfile profile = DelayProfile.named(name);
        List<Sounder> sounders = MODELS.stream()
                .map(model -> new Sounder(providers, model, Map.of(), profile))
                .toList();
        return IntStream.range(0, measured.size()).mapToObj(tap -> {
            Sounder.TapFit cascaded = sounders.get(0).tap(tap);
            Sounder.TapFit rice = sounders.get(1).tap(tap);
            return List.of(
                    name,
                    Math.round(1e9 * profile.taps().get(tap).delaySeconds()),
                    measured.get(tap),
                    cascaded.shape(),
                    rice.shape(),
                    profile.taps().get(tap).power(),
                    cascaded.power(),
                    rice.power());
        });
    }
}
