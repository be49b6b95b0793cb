package org.v2vfade.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.v2vfade.checks.Script.MILLISECOND;
import static org.v2vfade.checks.Script.SECOND;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Gain;
import org.v2vfade.api.LinkConditions;
import org.v2vfade.api.Query;
import org.v2vfade.checks.Script.Route;
import org.v2vfade.checks.Transcript.Frame;

/** What every adapter must show in its real host. The simulator's own radio sends and decides each frame. */
@TestMethodOrder(MethodOrderer.MethodName.class)
abstract class HostContract {
    /** Near the origin, since a host that adds up a position rounds it each time. */
    static final Route TURNING =
            new Route(200, 200, new double[] {0, 20, 0}, new double[] {1, 0, 15}, new double[] {3, 3, 4});

    static final Route ONCOMING = Route.straight(300, 205, -10, 0);

    @TempDir
    Path folder;

    /** The mean power is {@code levelDbm} at 1 m, and falls with an exponent of 0 or 2. */
    static final class Setup {
        String model = "cascaded-d";
        Map<String, String> parameters = Map.of();
        double levelDbm = -60;
        int exponent;
        boolean smooth = true;
        int run = 1;

        Setup model(String model, Map<String, String> parameters) {
            this.model = model;
            this.parameters = parameters;
            return this;
        }

        Setup level(double levelDbm, int exponent) {
            this.levelDbm = levelDbm;
            this.exponent = exponent;
            return this;
        }

        Setup stepped() {
            smooth = false;
            return this;
        }

        Setup run(int run) {
            this.run = run;
            return this;
        }

        String parameterText() {
            return parameters.entrySet().stream().map(String::valueOf).collect(Collectors.joining(";"));
        }

        /** What the sender needs for that level, in free space. */
        double milliwatts(double carrierHz) {
            return Math.pow(10, levelDbm / 10) * Math.pow(4 * Math.PI * carrierHz / 299_792_458, 2);
        }
    }

    abstract double carrierHz();

    abstract Programs.Result launch(Setup setup, Path script);

    /** What the figures of this host start with, if one check covers several. */
    String label() {
        return "";
    }

    Transcript play(Setup setup, Script script) {
        return new Transcript(launch(setup, write(script)).ok());
    }

    Path write(Script script) {
        return Programs.write(folder.resolve("script"), script.toString());
    }

    static Script conversation(Script motion) {
        return motion.sends(0, 1200 * MILLISECOND, 30 * MILLISECOND, 100)
                .sends(1, 1215 * MILLISECOND, 30 * MILLISECOND, 100);
    }

    static Script crossing() {
        return conversation(new Script().smoothly(0, TURNING).smoothly(1, ONCOMING));
    }

    /** The greatest error of the envelope. Java is always asked from vehicle 0 to 1, whichever of them sent. */
    double worstError(Setup setup, Transcript host, Route first, Route second, boolean blocked) {
        return worstError(setup, host, first, second, query -> query.setBlocked(blocked));
    }

    /** The same, for a path of which the host knows what {@code path} tells each query. */
    double worstError(Setup setup, Transcript host, Route first, Route second, Consumer<Query> path) {
        ChannelModel model = ChannelProviders.load().create(setup.model, setup.parameters, carrierHz(), host.seed);
        assertThat(host.frames)
                .hasSize(200)
                .filteredOn(frame -> frame.from == host.ids.get(0))
                .hasSize(100);
        double worst = 0;
        for (Frame frame : host.frames) {
            double[] a = first.at(frame.nanos);
            double[] b = second.at(frame.nanos);
            Query query = new Query().setTimeNanos(frame.nanos).setPathMetres(Math.hypot(a[0] - b[0], a[1] - b[1]));
            path.accept(query);
            query.transmitter().setId(host.ids.get(0)).setTravelledMetres(a[4]);
            query.receiver().setId(host.ids.get(1)).setTravelledMetres(b[4]);
            Gain gain = new Gain();
            model.gain(query, gain);
            worst = Math.max(
                    worst, Math.abs(Math.pow(10, (frame.dbm - setup.levelDbm) / 20) - Math.sqrt(gain.power())));
        }
        return worst;
    }

    @Test
    void gainsEqualTheJavaApisInBothDirections() {
        double worst = 0;
        for (Setup setup : List.of(
                new Setup().model("cascaded-d", Map.of("k", "1.5", "sinusoids", "[8, 24]")),
                new Setup().model("cascaded-a", Map.of()))) {
            worst = Math.max(worst, worstError(setup, play(setup, crossing()), TURNING, ONCOMING, false));
        }
        Route steady = Route.straight(200, 200, 12, 5);
        for (boolean withVelocity : List.of(true, false)) {
            Setup setup = new Setup().stepped();
            Script steps = new Script()
                    .inSteps(0, steady, SECOND, 5 * SECOND, withVelocity)
                    .inSteps(1, ONCOMING, SECOND, 5 * SECOND, withVelocity);
            worst = Math.max(worst, worstError(setup, play(setup, conversation(steps)), steady, ONCOMING, false));
        }
        assertThat(worst).isLessThan(1e-9);
        Programs.figure("%sgains within %.0e of Java's", label(), worst);
    }

    private static Script parked() {
        return new Script().smoothly(0, Route.straight(100, 100, 0, 0)).smoothly(1, Route.straight(150, 100, 0, 0));
    }

    /**
     * With scatterers at 1 m/s a fade lasts about 10 ms, so frames 100 ms apart are as good as independent. D's power
     * deviates by 0.75.
     */
    @Test
    void byDefaultAParkedPairFadesAsWithScatterersAtOneMetreASecond() {
        Setup stated = new Setup().model("cascaded-d", Map.of("scatterer-speed", "1 m/s"));
        Transcript host = play(new Setup(), conversation(parked()));
        assertThat(worstError(stated, host, Route.straight(100, 100, 0, 0), Route.straight(150, 100, 0, 0), false))
                .isLessThan(1e-9);
        double power = play(new Setup(), parked().sends(0, SECOND, 100 * MILLISECOND, 2000)).frames.stream()
                .mapToDouble(frame -> Math.pow(10, (frame.dbm + 60) / 10))
                .average()
                .orElseThrow();
        assertThat(power).isCloseTo(1, within(4 * 0.75 / Math.sqrt(2000)));
    }

    @Test
    void amongStillScatterersAParkedPairHasOneGainBothWays() {
        Setup still = new Setup().model("cascaded-d", Map.of("scatterer-speed", "0"));
        List<Frame> frames = play(still, conversation(parked())).frames;
        assertThat(frames).hasSize(200).extracting(frame -> frame.dbm).containsOnly(frames.get(0).dbm);
        assertThat(Math.abs(frames.get(0).dbm + 60)).isGreaterThan(1e-6);
    }

    @Test
    void aRunNumberRepeatsAndAnotherDiffers() {
        Setup setup = new Setup().level(-88, 0).run(5);
        Transcript first = play(setup, crossing());
        assertThat(first.errorRate()).isStrictlyBetween(0.0, 1.0);
        assertThat(play(setup, crossing()).lines).isEqualTo(first.lines);
        assertThat(play(setup.run(6), crossing()).frames)
                .extracting(frame -> frame.dbm)
                .hasSize(200)
                .doesNotContainAnyElementsOf(
                        first.frames.stream().map(frame -> frame.dbm).toList());
    }

    /** 20 ms is over three wavelengths at either end, so that frames are as good as independent. */
    private static Script longLink() {
        return new Script()
                .smoothly(0, Route.straight(100, 100, 14, 0))
                .smoothly(1, Route.straight(100, 150, 8, 0))
                .sends(0, SECOND, 20 * MILLISECOND, 20_000);
    }

    /** B's power has a variance under 3. */
    @Test
    void meanPowerIsOne() {
        double power = play(new Setup().model("cascaded-b", Map.of()), longLink()).frames.stream()
                .mapToDouble(frame -> Math.pow(10, (frame.dbm + 60) / 10))
                .average()
                .orElseThrow();
        assertThat(power).isCloseTo(1, within(4 * Math.sqrt(3 / 20_000.0)));
        Programs.figure("%smean power %.3f", label(), power);
    }

    /** The receiver's own curve: with no fading, 4,000 frames from -80 dBm down to -100 dBm as the distance grows. */
    private List<Frame> receiversCurve() {
        Script script = new Script().add(0, "enter", 0, 100, 100, 0, 0).add(0, "enter", 1, 200, 100, 0, 0);
        for (int i = 1; i <= 4000; i++) {
            script.add(10 * i * MILLISECOND, "move", 1, 100 + 100 * Math.pow(10, i / 4000.0), 100, 0, 0)
                    .add((10 * i + 1) * MILLISECOND, "send", 0);
        }
        List<Frame> frames =
                play(new Setup().model("none", Map.of()).level(-40, 2).stepped(), script).frames;
        assertThat(frames).hasSize(4000);
        assertThat(frames.subList(0, 200)).allMatch(frame -> frame.heard && frame.dbm > -81.1 && frame.dbm < -80);
        assertThat(frames.subList(3800, 4000)).noneMatch(frame -> frame.heard);
        return frames;
    }

    /** The noise is -95 dBm in every host. A rate from 20,000 frames has a standard error under 0.004. */
    @Test
    void theErrorRateIsTheReceiversCurveAveragedOverTheEnvelope() {
        List<Frame> curve = receiversCurve();
        ChannelStatistics theory = ChannelProviders.load()
                .create("cascaded-d", Map.of(), carrierHz(), 0)
                .statistics(LinkConditions.of(100, 100, 0))
                .orElseThrow();
        List<String> figures = new ArrayList<>();
        for (int snrDb : List.of(6, 10, 15)) {
            double level = -95 + snrDb;
            double expected = 0;
            double above = 1;
            for (Frame frame : curve) {
                double below = theory.envelopeDistribution(Math.pow(10, (frame.dbm - level) / 20));
                expected += frame.heard ? 0 : above - below;
                above = below;
            }
            expected += above;
            double measured = play(new Setup().level(level, 0), longLink()).errorRate();
            assertThat(measured).isCloseTo(expected, within(0.02));
            figures.add(String.format(Locale.ROOT, "%.3f (%.3f)", measured, expected));
        }
        Programs.figure("%sPER (expected) at 6, 10 and 15 dB %s", label(), String.join(", ", figures));
    }

    /** Slow, so that a fade spans several frames; and changing speed and heading at times that are no step's. */
    private static Route wandering(double y, double speed) {
        IntFunction<double[]> leg = i -> {
            double now = speed * (1 + 0.4 * Math.sin(0.3 * i + y));
            return new double[] {i * 0.37, now * Math.cos(0.05 * i), now * Math.sin(0.05 * i)};
        };
        return new Route(20_000, y, IntStream.range(0, 170).mapToObj(leg).toArray(double[][]::new));
    }

    /** Some 5,000 bursts whose lengths vary by about their mean give a ratio to 2 %. */
    @Test
    void positionsInStepsGiveTheBurstsOfSmoothMotion() {
        Route first = wandering(20_000, 6);
        Route second = wandering(20_020, -4);
        Script smoothly = new Script().smoothly(0, first).smoothly(1, second);
        Transcript smooth = play(new Setup().level(-87, 0), smoothly.sends(0, 1050 * MILLISECOND, MILLISECOND, 60_000));
        assertThat(smooth.bursts()).isGreaterThan(4000);
        assertThat(smooth.meanBurst()).isGreaterThan(2);
        List<String> figures = new ArrayList<>();
        for (long step : List.of(100 * MILLISECOND, SECOND)) {
            for (boolean withVelocity : List.of(true, false)) {
                Script steps = new Script()
                        .inSteps(0, first, step, 62 * SECOND, withVelocity)
                        .inSteps(1, second, step, 62 * SECOND, withVelocity)
                        .sends(0, 1050 * MILLISECOND, MILLISECOND, 60_000);
                double burst = play(new Setup().level(-87, 0).stepped(), steps).meanBurst();
                assertThat(burst / smooth.meanBurst()).isCloseTo(1, within(0.1));
                figures.add(String.format(Locale.ROOT, "%.2f", burst));
            }
        }
        Programs.figure(
                "%smean burst %.2f, in steps of 0.1 and 1 s with and without velocity %s",
                label(), smooth.meanBurst(), String.join(", ", figures));
    }

    /** Five vehicles at a time. Each sends once, and the heap is read after a tenth of them and at the end. */
    static Script passingTraffic(int vehicles) {
        Script script = new Script();
        for (int vehicle = 0; vehicle < vehicles; vehicle++) {
            long nanos = vehicle * 10 * MILLISECOND;
            script.add(nanos, "enter", vehicle, 100 + 10 * (vehicle % 7), 100, 20, 0)
                    .add(nanos + 2 * MILLISECOND, "send", vehicle)
                    .add(nanos + 48 * MILLISECOND, "leave", vehicle);
        }
        return script.add((vehicles + 5) * MILLISECOND, "memory", 0)
                .add((10L * vehicles - 5) * MILLISECOND, "memory", 0);
    }

    /** The heap's growth, in bytes for each vehicle that passed. */
    double growth(Setup setup, int vehicles) {
        List<Long> heap = play(setup, passingTraffic(vehicles)).heapBytes;
        return (heap.get(1) - heap.get(0)) / (0.9 * vehicles);
    }

    /** A vehicle's track has over 100 bytes. The host's own growth, with no fading, is not ours. */
    @Test
    void memoryIsFlatWhile100000VehiclesPassThrough() {
        double host = growth(new Setup().model("none", Map.of()), 30_000);
        double ours = growth(new Setup(), 100_000);
        assertThat(ours - host).isLessThan(4);
        Programs.figure("%sheap a passing vehicle %+.1f B (%+.1f B with no fading)", label(), ours, host);
    }

    @Test
    void aMistakeStopsTheRunWithASentence() {
        Path script = write(crossing());
        assertThat(launch(new Setup().model("cascaded-z", Map.of()), script).refused())
                .contains("unknown channel model 'cascaded-z'", "cascaded-d");
        assertThat(launch(new Setup().model("cascaded-d", Map.of("k", "-1")), script)
                        .refused())
                .contains("k must be", "'-1'")
                .doesNotContain("\tat ");
    }

    /** The shares of the frames that are received under Simulators B and D. */
    record Shares(double b, double d) {}

    /** Runs an adapter's example. Its last row is at 1 km and 20 dBm, where the mean SNR is 7.1 dB. */
    Shares lastRowOfTheExample(Path adapter, Path host) {
        List<String> rows = Programs.run(folder, adapter.resolve("example/run"), host)
                .ok()
                .lines()
                .toList();
        String[] last = rows.get(rows.size() - 1).trim().split(" +");
        assertThat(last[0]).isEqualTo("1000");
        assertThat(Double.parseDouble(last[1])).isGreaterThan(0.8);
        return new Shares(Double.parseDouble(last[2]), Double.parseDouble(last[3]));
    }
}
