package org.v2vfade.traces;

import com.carrotsearch.hppc.LongDoubleHashMap;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongLongHashMap;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.mobility.Leg;

/** The vehicles that a reading has met: how far each has travelled, and when it was absent. */
final class Roster {
    private static final int MAX_VEHICLES = 1_000_000;
    private static final int MOST_REMEMBERED = 10_000;
    private static final int NAMED = 5;

    /** Stands for the distance travelled by a vehicle that has had no leg yet. */
    private static final double NO_LEG = -1;

    final Set<String> types = new TreeSet<>();
    final LongHashSet cameBack = new LongHashSet();

    private final Path file;
    private final LongPredicate comesBack;
    private final LongDoubleHashMap travelled = new LongDoubleHashMap();
    private final LongLongHashMap leftNanos = new LongLongHashMap();
    private final Map<Long, TraceRow> neverPresent = new LinkedHashMap<>();
    private final DoubleSummaryStatistics absences = new DoubleSummaryStatistics();
    private String lastType = "";

    /** It forgets a vehicle that leaves, unless that may come back. */
    Roster(Path file, LongPredicate comesBack) {
        this.file = file;
        this.comesBack = comesBack;
    }

    void enter(TraceRow row) {
        long number = row.vehicle().number();
        if (!travelled.putIfAbsent(number, NO_LEG)) {
            cameBack.add(number);
            absences.accept(1e-9 * (double) (row.nanos() - leftNanos.getOrDefault(number, row.nanos())));
        }
        if (travelled.size() > MAX_VEHICLES) {
            throw new BadInputException(file, row.line(), "more than the limit of " + MAX_VEHICLES + " vehicles");
        }
    }

    double travelled(long vehicle) {
        return Math.max(0, travelled.get(vehicle));
    }

    void drive(Leg leg) {
        if (travelled.put(leg.vehicle().number(), leg.finalMetres()) == NO_LEG) {
            neverPresent.remove(leg.vehicle().number());
        }
        if ((types.isEmpty() || !leg.vehicle().type().equals(lastType)) && types.size() < MOST_REMEMBERED) {
            lastType = leg.vehicle().type();
            types.add(lastType);
        }
    }

    /** A vehicle that first appears at a trace's last instant is nothing to warn of. */
    void leave(TraceRow last, boolean atTheEnd) {
        long number = last.vehicle().number();
        if (travelled.get(number) == NO_LEG
                && (!atTheEnd || cameBack.contains(number))
                && neverPresent.size() < MOST_REMEMBERED) {
            neverPresent.put(number, last);
        }
        if (!comesBack.test(number)) {
            travelled.remove(number);
        } else if (leftNanos.size() < 10 * MOST_REMEMBERED) {
            leftNanos.put(number, last.nanos());
        }
    }

    LongHashSet numbers() {
        return new LongHashSet(travelled.keys());
    }

    /** Warns of absences. If it is strict, it refuses a vehicle whose rows are all too far apart. */
    void judge(long maxGapNanos, double presentSeconds, boolean strict, Consumer<String> warn) {
        String over = "over " + twoDigits(maxGapNanos / 1e9) + " s";
        for (TraceRow row : neverPresent.values()) {
            if (strict && cameBack.contains(row.vehicle().number())) {
                throw new BadInputException(
                        file,
                        row.line(),
                        "the rows of vehicle "
                                + BadInputException.quote(row.vehicle().name()) + " are all " + over
                                + " apart, so it would never be present; set network.max-gap to the longest gap to drive through");
            }
        }
        if (absences.getCount() > 0) {
            warn.accept(file + ": a vehicle is taken to be absent in a gap of " + over + " between its rows ("
                    + absences.getCount() + " in all). That takes out "
                    + twoDigits(100 * absences.getSum() / (absences.getSum() + presentSeconds))
                    + " % of the vehicles' time; network.max-gap changes that");
        }
        if (!neverPresent.isEmpty()) {
            warn.accept(file + ": a vehicle that is not recorded twice in a row is never present: "
                    + neverPresent.values().stream()
                            .limit(NAMED)
                            .map(row -> BadInputException.quote(row.vehicle().name()))
                            .collect(Collectors.joining(", "))
                    + (neverPresent.size() > NAMED ? " and more" : "") + ". List a fixed node under network.vehicles");
        }
    }

    private static String twoDigits(double value) {
        return new BigDecimal(value, new MathContext(2)).stripTrailingZeros().toPlainString();
    }
}
