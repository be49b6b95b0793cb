package org.v2vfade.traces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.v2vfade.sim.input.BadInputException;

/**
 * Which of a table's columns holds what, and in which unit: by what the scenario says, and otherwise by their names.
 */
final class Header {
    private static final String KEY = "network.columns";

    /** Those that may say that a row is of no vehicle. The first gives its type, or is -1. */
    final int[] kinds;

    private final List<String> cells;
    private final Map<Column, Heading> columns = new EnumMap<>(Column.class);
    private final Set<Column> stated = EnumSet.noneOf(Column.class);
    private final List<String> faults = new ArrayList<>();

    /** A table with no header has empty cells here. */
    Header(List<String> written, Map<String, String> choices) {
        // SUMO names its columns after the first element that it writes, which may be a person.
        String prefix = written.contains("person_tag")
                ? "person_"
                : written.contains("container_tag") ? "container_" : "vehicle_";
        cells = written.stream().map(cell -> cell.replace(prefix, "vehicle_")).toList();
        choices.forEach(this::choose);
        Stream.of(Column.values()).filter(column -> !stated.contains(column)).forEach(this::recognise);
        if (!has(Column.TIME) && has(Column.DATE)) {
            columns.put(Column.TIME, Objects.requireNonNull(columns.remove(Column.DATE)));
        }
        if (stated.contains(Column.SPEED) || has(Column.SPEED) || has(Column.VX) != has(Column.VY)) {
            columns.keySet().removeAll(List.of(Column.VX, Column.VY));
        }
        String type = "(vehicle|agent|object|actor)?[ _]?(type|class|category)([ _]?(id|name))?";
        kinds = IntStream.concat(
                        IntStream.of(indices(type).findFirst().orElse(-1)),
                        indices(type + "|(vehicle[ _]?)?tag|label|blueprint"))
                .distinct()
                .toArray();
    }

    private IntStream indices(String names) {
        return IntStream.range(0, cells.size())
                .filter(i -> Heading.split(cells.get(i)).get(0).matches("(?i)" + names));
    }

    private void choose(String key, String choice) {
        boolean degrees = key.equals("lon") || key.equals("lat");
        Column column =
                degrees ? key.equals("lon") ? Column.X : Column.Y : Column.valueOf(key.toUpperCase(Locale.ROOT));
        List<String> parts = Heading.split(choice);
        int index = find(choice, parts.get(0));
        if (!stated.add(column)) {
            faults.add(KEY + " gives " + column.key() + " twice");
        } else if (parts.get(0).isEmpty()) {
            recognise(column);
        } else if (index >= 0 && isTaken(index)) {
            faults.add(KEY + " uses the column " + BadInputException.quote(parts.get(0)) + " twice");
        } else if (index >= 0) {
            columns.put(column, Heading.named(column, index, cells.get(index)));
        } else if (!choice.equalsIgnoreCase("none")) {
            faults.add(KEY + "." + key + " names " + BadInputException.quote(parts.get(0))
                    + ", but there is no such column");
        }
        String unit = parts.get(1).isEmpty() && degrees ? "deg" : parts.get(1);
        columns.computeIfPresent(column, (unused, heading) -> unit.isEmpty() ? heading : heading.in(unit));
    }

    private int find(String choice, String name) {
        if (name.matches("[1-9]\\d{0,5}")) {
            return Integer.parseInt(name) <= cells.size() ? Integer.parseInt(name) - 1 : -1;
        }
        return Stream.<Predicate<String>>of(
                        choice::equals,
                        choice::equalsIgnoreCase,
                        cell -> Heading.split(cell).get(0).equalsIgnoreCase(name))
                .flatMapToInt(same -> IntStream.range(0, cells.size()).filter(i -> same.test(cells.get(i))))
                .findFirst()
                .orElse(-1);
    }

    private boolean isTaken(int index) {
        return columns.values().stream().anyMatch(heading -> heading.index() == index);
    }

    private void recognise(Column column) {
        List<Heading> found = IntStream.range(0, cells.size())
                .filter(i -> !isTaken(i))
                .mapToObj(i -> Heading.of(column, i, cells.get(i)))
                .flatMap(Optional::stream)
                .filter(heading -> Column.REQUIRED.contains(column)
                        || stated.contains(column)
                        || !Double.isNaN(column.factor(heading.unit())))
                .sorted(Comparator.comparingInt(Heading::rank))
                .toList();
        if (found.size() > 1 && found.get(0).rank() == found.get(1).rank()) {
            faults.add("the columns " + quote(found.get(0)) + " and " + quote(found.get(1))
                    + " give the same thing; choose one with " + KEY + "."
                    + (column.key().matches("v.") ? "speed" : column.key()));
        }
        found.stream().findFirst().ifPresent(heading -> columns.put(column, heading));
    }

    private String quote(Heading heading) {
        String cell = cells.get(heading.index());
        return cell.isEmpty() ? Integer.toString(heading.index() + 1) : BadInputException.quote(cell);
    }

    /** What keeps the table from being read for sure. */
    Optional<String> fault() {
        List<String> all = new ArrayList<>(faults);
        if (!missing().isEmpty()) {
            all.add((missing().size() < Column.REQUIRED.size()
                            ? ""
                            : "not a trace that can be read: expected SUMO's FCD, an ns-2 or BonnMotion movement file, or a table. As a table: ")
                    + "found no column for "
                    + missing().stream().map(Column::key).collect(Collectors.joining(", "))
                    + "; say which is which with " + KEY
                    + ", such as {time: Clock (ms), id: 2, x: East (ft), y: North (ft)}");
        }
        columns.forEach((column, heading) -> {
            if (Double.isNaN(unit(column))) {
                all.add("the column " + quote(heading) + " has a unit that is not known for " + column.key() + ", "
                        + BadInputException.quote(heading.unit()) + "; give it with " + KEY);
            } else if (heading.unit().isEmpty()
                    && List.of(Column.X, Column.Y, Column.Z).contains(column)
                    && !degrees()
                    && unit(Column.X) * unit(Column.Y) != 1) {
                all.add("the column " + quote(heading)
                        + " has no unit, and another position is not in metres; give its unit with " + KEY);
            }
        });
        return all.stream().findFirst();
    }

    /** A column that may hold the speeds, but is not used. */
    Optional<String> unusedSpeed() {
        return cells.stream()
                .filter(cell -> !stated.contains(Column.SPEED) && !has(Column.SPEED) && !has(Column.VX))
                .filter(cell ->
                        cell.matches("(?i).*(speed|vel).*") && !cell.matches("(?i).*(level|travel|limit|max).*"))
                .findFirst();
    }

    List<Column> missing() {
        return Column.REQUIRED.stream().filter(column -> !has(column)).toList();
    }

    boolean has(Column column) {
        return columns.containsKey(column);
    }

    /** -1 if the table has no such column. */
    int index(Column column) {
        Heading heading = columns.get(column);
        return heading == null ? -1 : heading.index();
    }

    /** As it is written. */
    String unitName(Column column) {
        Heading heading = columns.get(column);
        return heading == null ? "" : heading.unit();
    }

    double unit(Column column) {
        return column.factor(unitName(column));
    }

    boolean degrees() {
        return has(Column.X) && Objects.requireNonNull(columns.get(Column.X)).degrees();
    }

    boolean fromSumo() {
        return cells.get(index(Column.TIME)).matches("(?i)timestep[ _-]?time");
    }
}
