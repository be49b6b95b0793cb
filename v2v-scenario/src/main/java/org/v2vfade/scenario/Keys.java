package org.v2vfade.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.v2vfade.api.AntennaLayout;
import org.v2vfade.api.Combining;
import org.v2vfade.scenario.document.Key;
import org.v2vfade.scenario.document.KeySet;
import org.v2vfade.scenario.document.Node;
import org.v2vfade.scenario.document.Schema;
import org.v2vfade.scenario.document.ValueType;
import org.v2vfade.scenario.document.Values;
import org.v2vfade.sim.input.Dimension;
import org.v2vfade.sim.mobility.Fleet;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.ofdm.Estimator;
import org.v2vfade.sim.radio.Rate;
import org.v2vfade.sim.scenario.AccessCategory;
import org.v2vfade.traces.TraceOptions;

/**
 * Every key of the scenario format, with its type, default and rules. The readers take their values through these rows,
 * and the refusals and the JSON Schema are made from them. The keys under {@code channel} belong to the provider.
 */
final class Keys {
    static final List<KeySet> TABLE = new ArrayList<>();
    static final int MOST_REPLICATIONS = 10_000_000;

    private static final ValueType<Double> ANY_SPEED = Values.quantity(Dimension.SPEED, "0 m/s", "10000 m/s");
    private static final ValueType<Double> ANY_ANGLE = Values.quantity(Dimension.ANGLE, "-720 deg", "720 deg");
    private static final ValueType<Double> ANY_POWER = Values.quantity(Dimension.POWER, "-200 dBm", "100 dBm");
    private static final ValueType<Double> ANY_RATIO = ratio("-200 dB", "200 dB");
    private static final ValueType<Double> ANY_DOPPLER = Values.quantity(Dimension.FREQUENCY, "0 Hz", "1 MHz");
    private static final ValueType<Double> ANY_SINR = ratio("-30 dB", "100 dB");

    static final KeySet IN_RADIO = new KeySet("radio", TABLE);
    static final Key<Double> CARRIER = IN_RADIO.add(
            "carrier", "5.9 GHz", Values.quantity(Dimension.FREQUENCY, "1 MHz", "1000 GHz"), "The carrier.");
    static final Key<Rate> RATE =
            IN_RADIO.add("rate", "6 Mb/s", FrameValues.RATE, "3, 4.5, 6, 9, 12, 18, 24 or 27 Mb/s.");
    static final Key<Double> TX_POWER = IN_RADIO.add("tx-power", "23 dBm", ANY_POWER, "The transmitted power.");
    static final Key<Double> NOISE = IN_RADIO.add("noise", "-95 dBm", ANY_POWER, "The noise in the whole 10 MHz.");
    static final Key<String> ERROR_MODEL = IN_RADIO.add(
            "error-model",
            "ofdm-fast",
            Values.oneOf("ofdm-fast", "ofdm", "nist", "threshold", "table"),
            "What decides a frame.");
    static final Key<Double> THRESHOLD = IN_RADIO.add(
            "threshold",
            "7 dB",
            ANY_RATIO,
            "The least SNR that the threshold receiver decodes, and that of theory's outage.");
    // Any error model will do, so that a sweep of it can share one section.
    static final Key<String> ERROR_TABLE = IN_RADIO.add(
                    "error-table", Values.TEXT, "A file of error rates against the SNR.")
            .example("receiver.csv")
            .needs("'error-model: table'", radio -> radio.has(ERROR_MODEL));
    static final Key<Double> SENSITIVITY = IN_RADIO.add(
            "sensitivity",
            "off",
            ANY_POWER.or(0.0, "off", "false", "no", "none"),
            "The least power that a radio locks on to or receives.");
    static final Key<Estimator> RECEIVER = IN_RADIO.add(
            "receiver", "tracking", constant(Estimator.values()), "How ofdm-fast and ofdm learn the channel.");
    static final Key<Boolean> FRAME_FADING =
            IN_RADIO.add("frame-fading", "false", Values.FLAG, "Let the gain change within a frame.");

    static final Key<Integer> ANTENNAS = IN_RADIO.add(
            "antennas",
            "1",
            Values.count(1, AntennaLayout.MAX_ANTENNAS).orPair(),
            "How many each vehicle has. A link may give [tx, rx].");
    static final Key<Double> SPACING = IN_RADIO.add(
            "antenna-spacing",
            "0.5 m",
            length("0.001 mm", "100 m"),
            "From one antenna to the next, along the vehicle.");
    static final Key<Combining> COMBINING =
            IN_RADIO.add("combining", "mrc", constant(Combining.values()), "How a receiver uses several antennas.");

    static final KeySet IN_TAP = new KeySet("multipath", TABLE);
    static final Key<Double> DELAY = IN_TAP.add("delay", FrameValues.DELAY, "Up to the guard interval of 1.6 us.")
            .example("100 ns")
            .required();
    static final Key<Double> TAP_POWER = IN_TAP.add("power", ratio("-100 dB", "100 dB"), "Against the other taps.")
            .example("-10 dB")
            .required();
    static final Key<Double> TAP_DOPPLER =
            IN_TAP.add("doppler", "0 Hz", Values.quantity(Dimension.FREQUENCY, "-1 MHz", "1 MHz"), "Only c2c uses it.");
    static final Key<String> TAP_CHANNEL =
            IN_TAP.add("channel", ChannelReader.SCHEMA, "Its own fading, in place of the scenario's.");

    static final KeySet IN_TRAFFIC = new KeySet("traffic", TABLE);
    static final Key<Integer> SIZE = IN_TRAFFIC.add("size", "300 B", FrameValues.BYTES, "The whole frame.");
    static final Key<Optional<Long>> INTERVAL = IN_TRAFFIC.add(
            "interval",
            "100 ms",
            Values.PERIOD_OR_FREQUENCY.map(Optional::of).or(Optional.empty(), "cam"),
            "The time between messages, their frequency, or cam for ETSI's rules.");

    static final Key<LongUnaryOperator> JITTER = IN_TRAFFIC
            .add(
                    "jitter",
                    FrameValues.JITTER,
                    "Each message is late by up to this time, or this share of the interval. Defaults to 10 % under edca, and otherwise to 0.")
            .example("0 s");
    static final Key<Long> DEADLINE =
            IN_TRAFFIC.add("deadline", "1 s", Values.PERIOD, "A link whose newest message is older is blacked out.");

    static final KeySet IN_PATH_LOSS = new KeySet("path-loss", TABLE);
    static final Key<PathLossModel> LOSS_MODEL = IN_PATH_LOSS
            .add(
                    "model",
                    constant(PathLossModel.values()),
                    "The model. Defaults to urban with buildings, to highway in other networks, and to free-space on a link.")
            .example("free-space");
    static final Key<Double> EXPONENT = IN_PATH_LOSS
            .add("exponent", "3", Values.number("1", "10"), "For log-distance.")
            .needs("'model: log-distance'", loss -> loss.is(LOSS_MODEL, "log-distance"));
    static final Key<Double> ANTENNA_HEIGHT = IN_PATH_LOSS
            .add(
                    "antenna-height",
                    length("0.1 m", "100 m"),
                    "For two-ray and winner-b1: one height for both ends, in place of their own.")
            .example("1.5 m")
            .needs(
                    "'model: two-ray' or 'model: winner-b1'",
                    loss -> loss.is(LOSS_MODEL, "two-ray") || loss.is(LOSS_MODEL, "winner-b1"));
    static final Key<Double> ENVIRONMENT_HEIGHT = IN_PATH_LOSS
            .add("environment-height", "1 m", length("0 m", "100 m"), "For winner-b1.")
            .needs("'model: winner-b1'", loss -> loss.is(LOSS_MODEL, "winner-b1"));
    static final Key<String> LOSS_POINTS = IN_PATH_LOSS
            .add(
                    "points",
                    Schema.ref(Dimension.LENGTH)
                            .or(Schema.ref(Dimension.RATIO))
                            .list(2, 2)
                            .list(),
                    "For table: distances with their losses.")
            .needs("'model: table'", loss -> loss.is(LOSS_MODEL, "table"));
    private static final Schema ANY_PATH_LOSS = LOSS_MODEL.type().schema().or(IN_PATH_LOSS.schema());

    static final KeySet IN_LINK = new KeySet("link", TABLE);
    static final Key<Double> TX_SPEED =
            IN_LINK.add("tx-speed", ANY_SPEED, "Or tx-doppler.").example("0 m/s");
    static final Key<Double> TX_DOPPLER = IN_LINK.add(
                    "tx-doppler", "100 Hz", ANY_DOPPLER, "The transmitter's maximum Doppler shift.")
            .insteadOf(TX_SPEED);
    static final Key<Double> RX_SPEED =
            IN_LINK.add("rx-speed", ANY_SPEED, "Or rx-doppler.").example("0 m/s");
    static final Key<Double> RX_DOPPLER = IN_LINK.add(
                    "rx-doppler", "100 Hz", ANY_DOPPLER, "The receiver's maximum Doppler shift.")
            .insteadOf(RX_SPEED);
    static final Key<Double> PHI1 =
            IN_LINK.add("phi1", "90 deg", ANY_ANGLE, "The transmitter's heading from the line towards the receiver.");
    static final Key<Double> PHI12 =
            IN_LINK.add("phi12", "90 deg", ANY_ANGLE, "The transmitter's heading less the receiver's.");
    static final Key<Double> MEAN_SNR = IN_LINK.add("mean-snr", "20 dB", ANY_RATIO, "Or distance with path-loss.");
    static final Key<Double> DISTANCE = IN_LINK.add("distance", length("0 m", "1000 km"), "Sets the mean SNR.")
            .example("100 m")
            .insteadOf(MEAN_SNR);
    static final Key<String> LINK_LOSS = IN_LINK.add(
                    "path-loss", ANY_PATH_LOSS, "A model, alone or with its parameters.")
            .displaces(MEAN_SNR)
            .needs("link.distance in place of link.mean-snr", link -> link.has(DISTANCE));

    static final KeySet IN_HIGHWAY = new KeySet("highway", TABLE);
    static final Key<Double> LENGTH =
            IN_HIGHWAY.add("length", "2 km", length("10 m", "10000 km"), "The road's length.");
    static final Key<Integer> LANES = IN_HIGHWAY.add("lanes", "2", Values.count(1, 20), "Lanes each way.");
    static final Key<Boolean> RING =
            IN_HIGHWAY.add("ring", "true", Values.FLAG, "Join the two ends, so that distances wrap.");
    static final Key<Double> DENSITY = IN_HIGHWAY.add(
            "density",
            "50 /km",
            Values.quantity(Dimension.DENSITY, "0 /km", "10000 /km"),
            "Per km of road, all lanes together.");
    static final Key<Integer> VEHICLE_COUNT = IN_HIGHWAY
            .add("vehicles", Values.count(2, Fleet.MAX_PRESENT), "Their number, in place of a density.")
            .example("2")
            .insteadOf(DENSITY);
    static final Key<Double> HIGHWAY_SPEED =
            IN_HIGHWAY.add("speed", "120 km/h", ANY_SPEED.orPair(), "One speed, or a range.");

    static final KeySet IN_GRID = new KeySet("grid", TABLE);
    static final Key<Integer> BLOCKS =
            IN_GRID.add("blocks", "4", Values.count(1, 200).orPair(), "Blocks each way, or columns and rows.");
    static final Key<Double> BLOCK_SIZE =
            IN_GRID.add("block-size", "100 m", length("20 m", "10 km"), "The distance between junctions.");
    static final Key<Double> STREET_WIDTH =
            IN_GRID.add("street-width", "20 m", length("6 m", "1 km"), "The gap between buildings.");

    static {
        IN_GRID.add(DENSITY);
        IN_GRID.add(VEHICLE_COUNT);
    }

    static final Key<Double> GRID_SPEED = IN_GRID.add("speed", "50 km/h", ANY_SPEED.orPair(), "One speed, or a range.");

    static final KeySet IN_SHADOWING = new KeySet("shadowing", TABLE);
    static final Key<Double> SIGMA = IN_SHADOWING
            .add("sigma", ratio("0 dB", "30 dB"), "The standard deviation.")
            .example("3 dB");
    static final Key<Double> DECORRELATION = IN_SHADOWING.add(
            "decorrelation", "10 m", length("0.1 m", "100 km"), "The travel over which the correlation falls by 1/e.");

    static final KeySet IN_COLUMNS = new KeySet("columns", TABLE);
    static final List<Key<String>> EACH_COLUMN = TraceOptions.COLUMNS.stream()
            .map(column -> IN_COLUMNS
                    .add(column, Values.TEXT, "A column's name, or its number from 1, and perhaps a unit in brackets.")
                    .example("none"))
            .toList();

    private static final Schema ANY_POSITION = Schema.ref(Dimension.LENGTH)
            .or(Schema.ref(Dimension.ANGLE))
            .list(2, 3)
            .named("position");

    static final KeySet IN_WAYPOINT = new KeySet("waypoints", TABLE);
    static final Key<String> POSITION = IN_WAYPOINT
            .add(
                    "position",
                    ANY_POSITION,
                    "x east, y north, and optionally the antenna's z. Beside a trace in degrees, longitude and latitude.")
            .required();
    static final Key<Long> ARRIVAL =
            IN_WAYPOINT.add("time", Values.CLOCK_TIME, "The time of arrival.").example("3e9 s");
    static final Key<Double> LEG_SPEED = IN_WAYPOINT
            .add("speed", ANY_SPEED, "The speed on the way here.")
            .example("1 m/s")
            .notWith(ARRIVAL);

    static final KeySet IN_VEHICLE = new KeySet("vehicles", TABLE);
    static final Key<String> ID = IN_VEHICLE.add("id", Values.TEXT, "Defaults to the place in the list.");

    static {
        IN_VEHICLE.add(POSITION);
    }

    static final Key<String> CLASS = IN_VEHICLE.add("class", "default", Values.TEXT, "One of network.classes.");
    static final Key<Double> SPEED = IN_VEHICLE.add("speed", "0 m/s", ANY_SPEED, "Its speed.");
    static final Key<Double> HEADING = IN_VEHICLE
            .add("heading", "90 deg", ANY_ANGLE, "Clockwise from north.")
            .needs("a vehicle without waypoints", vehicle -> !vehicle.has("waypoints"));
    static final Key<String> WAYPOINTS =
            IN_VEHICLE.add("waypoints", ANY_POSITION.or(IN_WAYPOINT.schema()).list(), "In place of a heading.");

    static final KeySet IN_NETWORK = new KeySet("network", TABLE);
    static final Key<String> TRACE = IN_NETWORK.add(
            "trace", Values.TEXT, "SUMO FCD in XML or CSV, a time,id,x,y table, or an ns-2 or BonnMotion file.");
    static final Key<String> VEHICLES = IN_NETWORK
            .add("vehicles", IN_VEHICLE.schema().list(), "Listed vehicles, which may join a trace or a generated road.")
            .mayJoin(TRACE);
    static final Key<String> HIGHWAY = IN_NETWORK
            .add("highway", IN_HIGHWAY.schema(), "A generated straight road.")
            .insteadOf(TRACE)
            .mayJoin(VEHICLES);
    static final Key<String> GRID = IN_NETWORK
            .add("grid", IN_GRID.schema(), "Generated streets.")
            .insteadOf(TRACE, HIGHWAY)
            .mayJoin(VEHICLES);
    static final Key<String> NETWORK_LOSS =
            IN_NETWORK.add("path-loss", ANY_PATH_LOSS, "A model, alone or with its parameters.");
    static final Key<Boolean> SHADOWING = IN_NETWORK
            .add(
                    "shadowing",
                    new ValueType<>(Values.FLAG.parser(), Values.FLAG.schema().or(IN_SHADOWING.schema())),
                    "Correlated log-normal shadowing. It is on under the highway and urban path losses.")
            .switchable()
            .example("false");
    static final Key<String> BUILDINGS =
            IN_NETWORK.add("buildings", Values.TEXT, "A SUMO polygon file, for the urban path loss.");
    static final Key<String> ACTIVITY = forTrace("activity", Values.TEXT, "An ns-2 trace's activity file.");
    static final Key<String> COLUMNS =
            forTrace("columns", ValueType.shaped(IN_COLUMNS.schema()), "Which of a table's columns is which.");
    static final Key<String> COORDINATES = forTrace(
                    "coordinates", Values.oneOf("metres", "meters", "degrees"), "What the trace's x and y are.")
            .example("metres");
    static final Key<String> SPEED_UNIT = forTrace(
                    "speed-unit",
                    Values.oneOf(Stream.concat(TraceOptions.SPEED_UNITS.stream(), Stream.of("ignore"))
                            .toList()),
                    "The unit of the trace's speeds.")
            .example("m/s");
    static final Key<String> DECIMAL_MARK = forTrace(
                    "decimal-mark", Values.oneOf("point", "comma"), "A table's decimal mark.")
            .example("point");
    static final Key<Long> MAX_GAP = forTrace(
                    "max-gap", Values.PERIOD, "The longest gap between a vehicle's rows that it drives through.")
            .example("1 s");
    static final Key<Double> RANGE =
            IN_NETWORK.add("range", "500 m", length("1 m", "100 km"), "Receivers up to this far count in the metrics.");
    static final Key<Double> BIN =
            IN_NETWORK.add("bin", "20 m", length("0.1 m", "100 km"), "The width of the bins of the distance.");
    static final Key<String> BLOCKING = IN_NETWORK.add(
            "blocking",
            "statistical",
            Values.oneOf("statistical", "geometric", "none"),
            "How vehicles block each other's links.");
    static final Key<String> MAC = IN_NETWORK.add("mac", "edca", Values.oneOf("ideal", "edca"), "Channel access.");

    static final Key<AccessCategory> CATEGORY = forEdca(
            "access-category", "best-effort", constant(AccessCategory.values()), "the priority of every message.");
    static final Key<Double> FLOOR = forEdca(
            "interference-floor",
            "-20 dB",
            ratio("-200 dB", "0 dB"),
            "frames weaker than this, against the noise, are left out.");
    static final Key<Double> FAR_FIELD = forEdca(
            "far-field",
            "off",
            length("1 m", "10000 km").or(Double.POSITIVE_INFINITY, "off", "false", "no", "none"),
            "senders beyond this count together, as their mean power.");
    static final Key<Double> CAPTURE = forEdca(
            "capture",
            "off",
            ANY_SINR.or(Double.POSITIVE_INFINITY, "off", "false", "no", "none"),
            "the SINR above which a new frame takes the lock from an older one.");
    static final Key<Double> LOCK = IN_NETWORK
            .add(
                    "lock-threshold",
                    ANY_RATIO,
                    "For edca: the SINR at which an idle radio locks on to a frame. Defaults to 4 dB, or to the lowest SNR that a table or threshold decodes if that is less.")
            .example("4 dB");
    static final Key<Double> SENSE =
            forEdca("sense-threshold", "-85 dBm", ANY_POWER, "a frame above this makes the medium busy.");
    static final Key<Double> ENERGY =
            forEdca("energy-threshold", "-65 dBm", ANY_POWER, "all energy together above this makes the medium busy.");

    static final List<Key<?>> FOR_EDCA = List.of(CATEGORY, FLOOR, FAR_FIELD, CAPTURE, LOCK, SENSE, ENERGY);

    static final KeySet IN_CLASS = new KeySet("classes", TABLE);
    private static final ValueType<Double> ANY_SIZE = length("0 m", "1 km");
    static final Key<Double> SHARE = IN_CLASS.add(
            "share", "0 %", Values.quantity(Dimension.SHARE, "0 %", "100 %"), "Of the vehicles on a generated road.");
    static final Key<Boolean> SENDS =
            IN_CLASS.add("sends", "true", Values.FLAG, "False for vehicles that only listen.");
    static final Key<Double> ANTENNA_GAIN =
            IN_CLASS.add("antenna-gain", "0 dB", ratio("-50 dB", "50 dB"), "It counts in sending and in receiving.");
    static final Key<Double> BODY_LENGTH = IN_CLASS.add("length", "5 m", ANY_SIZE, "From bumper to bumper.");
    static final Key<Double> BODY_WIDTH = IN_CLASS.add("width", "2 m", ANY_SIZE, "From side to side.");
    static final Key<Double> BODY_HEIGHT = IN_CLASS.add("height", "1.6 m", ANY_SIZE, "Of its roof.");
    static final Key<Double> OWN_ANTENNA_HEIGHT =
            IN_CLASS.add("antenna-height", ANY_SIZE, "Defaults to its height.").example("1.6 m");
    static final Key<Double> OWN_POWER = overriding(TX_POWER);
    static final Key<Integer> OWN_ANTENNAS = IN_CLASS.add(
                    "antennas", Values.count(1, AntennaLayout.MAX_ANTENNAS), "In place of the scenario's.")
            .example("1");
    static final Key<Rate> OWN_RATE = overriding(RATE);
    static final Key<Integer> OWN_SIZE = overriding(SIZE);
    static final Key<Optional<Long>> OWN_INTERVAL = overriding(INTERVAL);
    static final Key<LongUnaryOperator> OWN_JITTER = overriding(JITTER);
    static final Key<AccessCategory> OWN_CATEGORY = overriding(CATEGORY);
    static final Key<String> CLASSES = IN_NETWORK.add(
            "classes",
            Schema.of("type", "object", "additionalProperties", IN_CLASS.schema()),
            "Kinds of vehicles, by name.");

    static final KeySet IN_OUTPUT = new KeySet("output", TABLE);
    static final Key<Boolean> LINKS = IN_OUTPUT.add("links", "false", Values.FLAG, "Also write links.csv.");
    static final Key<Boolean> FIGURES =
            IN_OUTPUT.add("figures", "false", Values.FLAG, "Also write each figure as an SVG file with its table.");
    static final Key<String> CLOSE_UP = IN_OUTPUT.add(
            "close-up", Values.TEXT.schema().list(2, 2), "The sender and the receiver that the report shows closely.");

    static final KeySet AT_TOP = new KeySet("", TABLE);
    static final Key<String> NAME = AT_TOP.add("name", Values.TEXT, "A title.");
    static final Key<Long> SEED =
            AT_TOP.add("seed", "1", Values.whole(Long.MIN_VALUE, Long.MAX_VALUE), "The only source of randomness.");
    static final Key<Long> START = AT_TOP.add(
                    "start", Values.CLOCK_TIME, "A time on the trace's own clock, from which the duration counts.")
            .needs(
                    "a trace or listed vehicles; a link or a generated road needs no warm-up",
                    root -> root.node("network") instanceof Node.Mapping network
                            && Stream.of(TRACE, VEHICLES).map(Key::name).anyMatch(network.fields()::containsKey)
                            && Stream.of(HIGHWAY, GRID).map(Key::name).noneMatch(network.fields()::containsKey));
    static final Key<Long> DURATION = AT_TOP.add("duration", Values.PERIOD, "Defaults to 10 s, or to the whole trace.")
            .example("10 s");
    static final Key<Integer> REPLICATIONS = AT_TOP.add(
            "replications", "1", Values.count(1, MOST_REPLICATIONS), "Each has its own channel realisations.");
    static final Key<Double> PRECISION = AT_TOP.add(
                    "precision",
                    Values.quantity(Dimension.SHARE, "0.01 %", "100 %"),
                    "Add replications until the error rate's interval is this close.")
            .example("10 %");
    static final Key<Integer> MAX_REPLICATIONS = AT_TOP.add(
                    "max-replications", "10000", Values.count(1, MOST_REPLICATIONS), "Where precision gives up.")
            .needs("a precision", root -> root.has(PRECISION));
    static final Key<String> CHANNEL =
            AT_TOP.add("channel", ChannelReader.SCHEMA, "The model; every other key is one of its parameters.");
    static final Key<String> MULTIPATH = AT_TOP.add(
            "multipath",
            "flat",
            new ValueType<>(
                    MultipathReader.NAMES.parser(),
                    MultipathReader.NAMES.schema().or(IN_TAP.schema().list(1, DelayProfile.MAX_TAPS))),
            "A delay profile by name, or a list of taps.");
    static final Key<String> RADIO =
            AT_TOP.add("radio", IN_RADIO.schema(), "What every vehicle's radio has in common.");
    static final Key<String> TRAFFIC = AT_TOP.add("traffic", IN_TRAFFIC.schema(), "What each sender broadcasts.");
    static final Key<String> LINK =
            AT_TOP.add("link", IN_LINK.schema(), "One transmitter and one receiver at fixed angles.");
    static final Key<String> NETWORK = AT_TOP.add("network", IN_NETWORK.schema(), "Many vehicles that all broadcast.")
            .notWith(LINK);
    static final Key<String> OUTPUT =
            AT_TOP.add("output", IN_OUTPUT.schema(), "What to write beyond the usual tables.");
    static final Key<String> SWEEP = AT_TOP.add(
            "sweep",
            Schema.of("type", "object", "additionalProperties", Schema.of("type", "array", "minItems", 1)),
            "Dotted keys or whole sections, each with a list of values.");

    private Keys() {}

    private static <E extends Enum<E>> ValueType<E> constant(E[] all) {
        return Values.constant(List.of(all));
    }

    private static ValueType<Double> length(String min, String max) {
        return Values.quantity(Dimension.LENGTH, min, max);
    }

    private static ValueType<Double> ratio(String min, String max) {
        return Values.quantity(Dimension.RATIO, min, max);
    }

    /** A class's own value for a key of the whole scenario. */
    private static <T> Key<T> overriding(Key<T> usual) {
        return IN_CLASS.add(usual.name(), usual.type(), "In place of the scenario's.")
                .example(usual.standIn());
    }

    private static <T> Key<T> forTrace(String name, ValueType<T> type, String description) {
        return IN_NETWORK.add(name, type, description).needs("a trace", network -> network.has(TRACE));
    }

    private static <T> Key<T> forEdca(String name, String byDefault, ValueType<T> type, String description) {
        return IN_NETWORK.add(name, byDefault, type, "For edca: " + description);
    }

    /** The JSON Schema, which offers some channel models' names for completion. */
    static Map<String, Object> jsonSchema(List<String> models) {
        Schema top = AT_TOP.schema()
                .and("$schema", "http://json-schema.org/draft-07/schema#", "title", "v2vfade scenario")
                .and("description", "The usual spellings. v2vfade check accepts more, and has the last word.")
                .and("type", "object");
        Schema model = Schema.of("description", "A provider's name; v2vfade models lists them.")
                .and("type", "string", "examples", models);
        Map<String, Object> definitions = new TreeMap<>(top.definitions());
        definitions.put("model", model.json());
        return top.and("definitions", definitions).json();
    }
}
