package org.v2vfade.study.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.v2vfade.scenario.Plan;
import org.v2vfade.scenario.SweepPoint;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.sim.mobility.Mobility;
import org.v2vfade.sim.mobility.Survey;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.scenario.Link;
import org.v2vfade.sim.scenario.Network;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.sim.scenario.VehicleClass;
import org.v2vfade.study.files.TextTable;

/** What {@code check} says of a sound scenario. Where the sweep changes a figure, it gives the range. */
public final class Overview {
    /** A generated road has no end, and all its vehicles stay, so a look at its start says all there is. */
    private static final long GENERATED_NANOS = 300_000_000_000L;

    private record Senders(List<Double> speeds, double senderSeconds) {}

    private final Set<String> formats = new LinkedHashSet<>();
    private final Map<String, DoubleSummaryStatistics> figures = new HashMap<>();
    private final Map<List<Object>, Survey> surveys = new HashMap<>();
    private final Plan plan;
    private double packets;

    public Overview(Plan plan) {
        this.plan = plan;
        plan.points().forEach(point -> add(point.scenario()));
    }

    private void add(Scenario scenario) {
        Senders senders =
                scenario.topology().match(link -> senders(scenario, link), network -> senders(scenario, network));
        for (double speed : senders.speeds()) {
            see("speed", speed);
            see("km/h", 3.6 * speed);
            see("doppler", speed / scenario.channel().settings().wavelengthMetres());
        }
        see("vehicles", scenario.topology().motion().vehicles());
        see("start", scenario.startNanos() / 1e9);
        see("duration", scenario.durationNanos() / 1e9);
        see("replications", scenario.sampling().replications());
        packets +=
                scenario.sampling().replications() * senders.senderSeconds() / (scenario.shortestIntervalNanos() / 1e9);
    }

    private Senders senders(Scenario scenario, Link link) {
        see("los", LinkChannel.conditions(scenario).losDopplerHz());
        see("snr", Decibels.ofRatio(link.meanSnr()));
        return new Senders(List.of(link.txSpeed(), link.rxSpeed()), scenario.durationNanos() / 1e9);
    }

    private Senders senders(Scenario scenario, Network network) {
        Mobility mobility = network.mobility();
        double seconds = scenario.durationNanos() / 1e9;
        long until = mobility.generated() ? Math.min(GENERATED_NANOS, scenario.endNanos()) : scenario.endNanos();
        Survey survey = surveys.computeIfAbsent(
                List.of(mobility, until), unused -> mobility.survey(scenario.replicationSeed(0), until));
        double vehicleSeconds = mobility.generated() ? seconds * mobility.vehicles() : survey.vehicleSeconds();
        see("present", vehicleSeconds / seconds);
        see("buildings", network.environment().buildings().outlines().size());
        if (!mobility.format().isEmpty()) {
            formats.add(mobility.format());
        }
        if (survey.speeds().getCount() == 0) {
            return new Senders(List.of(), vehicleSeconds);
        }
        see("width", survey.xs().getMax() - survey.xs().getMin());
        see("height", survey.ys().getMax() - survey.ys().getMin());
        return new Senders(List.of(survey.speeds().getMin(), survey.speeds().getMax()), vehicleSeconds);
    }

    private void see(String figure, double value) {
        figures.computeIfAbsent(figure, unused -> new DoubleSummaryStatistics()).accept(value);
    }

    public TextTable table() {
        TextTable table = new TextTable();
        table.row(List.of("scenario", plan.name()));
        formats.forEach(format -> table.row(List.of("trace", format)));
        table.row(List.of(
                "channel",
                names(scenario -> Stream.of(scenario.channel().provider().name()))));
        row(table, "vehicles", "%s", "vehicles");
        boolean classes = scenarios().anyMatch(scenario -> scenario.classes().size() > 1);
        if (classes) {
            table.row(List.of(
                    "classes", names(scenario -> scenario.classes().stream().map(VehicleClass::name))));
        }
        row(table, "present", "%s on average", "present");
        row(table, "duration", "%s s, from %s s", "duration", "start");
        row(table, "extent", "%s m by %s m", "width", "height");
        row(table, "buildings", "%s", "buildings");
        row(table, "speeds", "%s m/s (%s km/h)", "speed", "km/h");
        row(table, "Doppler", "%s Hz", "doppler");
        row(table, "direct path", "Doppler %s Hz, mean SNR %s dB", "los", "snr");
        table.row(List.of("sweep points", Integer.toString(plan.points().size())));
        boolean more = scenarios()
                .anyMatch(scenario -> scenario.sampling().maxReplications()
                        > scenario.sampling().replications());
        row(table, "replications", more ? "%s each, then more for the precision" : "%s each", "replications");
        boolean cams = scenarios()
                .flatMap(Scenario::senders)
                .anyMatch(kind -> kind.traffic().cam());
        table.row(List.of("packets", (classes || cams ? "at most " : "about ") + Math.round(packets) + " sent in all"));
        return table;
    }

    private String names(Function<Scenario, Stream<String>> of) {
        return scenarios().flatMap(of).distinct().collect(Collectors.joining(", "));
    }

    private Stream<Scenario> scenarios() {
        return plan.points().stream().map(SweepPoint::scenario);
    }

    private void row(TextTable table, String label, String format, String... names) {
        if (figures.containsKey(names[0])) {
            table.row(List.of(
                    label,
                    format.formatted(Stream.of(names)
                            .map(figures::get)
                            .map(Overview::range)
                            .toArray())));
        }
    }

    private static String range(DoubleSummaryStatistics values) {
        String low = rounded(values.getMin());
        String high = rounded(values.getMax());
        return low.equals(high) ? low : low + " to " + high;
    }

    private static String rounded(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        return (Math.abs(value) >= 100 ? exact.setScale(1, RoundingMode.HALF_EVEN) : exact.round(new MathContext(4)))
                .stripTrailingZeros()
                .toPlainString();
    }
}
