package org.v2vfade.sim.trace;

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
import java.util.function.Consumer;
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

    private final List<String> cells;
    private final String prefix;
    private final Map<Column, Heading> columns = new EnumMap<>(Column.class);
    private final Set<Column> stated = EnumSet.noneOf(Column.class);
    private final Set<Column> statedUnits = EnumSet.noneOf(Column.class);
    private final List<String> faults = new ArrayList<>();
    private final int[] types;
    private final int[] tags;
    private final int[] labels;

    /** A table with no header has empty cells here. */
    Header(List<String> cells, Map<String, String> choices) {
        this.cells = cells;
        // SUMO names its columns after the first element that it writes, which may be a person.
        prefix = Stream.of("person_", "container_")
                .filter(name -> cells.contains(name + "tag"))
                .findFirst()
                .orElse("vehicle_");
        choices.forEach(this::choose);
        Stream.of(Column.values()).filter(column -> !stated.contains(column)).forEach(this::recognise);
        if (!has(Column.TIME) && has(Column.DATE)) {
            columns.put(Column.TIME, Objects.requireNonNull(columns.remove(Column.DATE)));
        }
        if (stated.contains(Column.SPEED) || has(Column.SPEED) || has(Column.VX) != has(Column.VY)) {
            columns.keySet().removeAll(List.of(Column.VX, Column.VY));
        }
        types = indices("(vehicle|agent|object|actor)?[ _]?(type|class|category)([ _]?(id|name))?");
        tags = indices("(vehicle[ _]?)?tag");
        labels = indices("label|blueprint");
    }

    private int[] indices(String names) {
        return IntStream.range(0, cells.size())
                .filter(i -> cells.get(i).replace(prefix, "vehicle_").matches("(?i)" + names))
                .toArray();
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
        if (!unit.isEmpty()) {
            statedUnits.add(column);
            columns.computeIfPresent(column, (unused, heading) -> heading.in(unit));
        }
    }

    private int find(String choice, String name) {
        if (name.matches("[1-9]\\d{0,5}")) {
            return Integer.parseInt(name) <= cells.size() ? Integer.parseInt(name) - 1 : -1;
        }
        return Stream.<Predicate<String>>of(
                        choice::equals,
                        choice::equalsIgnoreCase,
                        cell -> Heading.split(cell.replaceFirst("^# *", ""))
                                .get(0)
                                .equalsIgnoreCase(name))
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
                .mapToObj(i -> Heading.of(column, i, cells.get(i).replace(prefix, "vehicle_")))
                .flatMap(Optional::stream)
                .filter(heading -> matters(column, heading) || !Double.isNaN(column.factor(heading.unit())))
                .sorted(Comparator.comparingInt(Heading::rank))
                .toList();
        boolean tie = found.size() > 1 && found.get(0).rank() == found.get(1).rank();
        if (tie && matters(column, found.get(0))) {
            faults.add("the columns " + quote(found.get(0)) + " and " + quote(found.get(1))
                    + " give the same thing; choose one with " + KEY + "." + column.key());
        } else if (tie || found.isEmpty()) {
            return;
        }
        columns.put(column, found.get(0));
    }

    /** Whether a doubt about a column stops the reading. Otherwise the column is left out. */
    private static boolean matters(Column column, Heading heading) {
        return heading.usual() || Column.REQUIRED.contains(column);
    }

    private String quote(Heading heading) {
        String cell = cells.get(heading.index());
        return cell.isEmpty() ? Integer.toString(heading.index() + 1) : BadInputException.quote(cell);
    }

    /** Takes the row under the header if it holds units and no number. */
    boolean takeUnits(List<String> row) {
        List<String> units = row.stream()
                .map(cell -> cell.replaceAll("^[#(\\[ ]+|[)\\]]$", ""))
                .toList();
        if (Stream.of(Column.TIME, Column.X, Column.Y)
                        .anyMatch(column -> cell(units, column).matches(".*\\d.*"))
                || Stream.of(Column.TIME, Column.X, Column.Y)
                        .allMatch(column ->
                                cell(units, column).isEmpty() || Double.isNaN(column.factor(cell(units, column))))) {
            return false;
        }
        columns.replaceAll((column, heading) -> {
            String unit = cell(units, column);
            if (unit.matches("-?") || column == Column.ID || column == Column.DATE || statedUnits.contains(column)) {
                return heading;
            }
            if (!heading.unit().isEmpty() && column.factor(unit) != column.factor(heading.unit())) {
                faults.add("the column " + quote(heading) + " has " + BadInputException.quote(unit)
                        + " under it; give its unit with " + KEY);
            }
            return heading.in(unit);
        });
        return true;
    }

    /** What keeps the table from being read for sure. */
    Optional<String> fault() {
        List<String> all = new ArrayList<>(faults);
        if (!missing().isEmpty()) {
            all.add("found no column for " + missing().stream().map(Column::key).collect(Collectors.joining(", "))
                    + "; say which is which with " + KEY
                    + ", such as {time: Clock (ms), id: 2, x: East (ft), y: North (ft)}");
        }
        columns.forEach((column, heading) -> {
            if (Double.isNaN(unit(column))) {
                all.add("the column " + quote(heading) + " has a unit that is not known for " + column.key() + ", "
                        + BadInputException.quote(heading.unit()) + "; give it with " + KEY);
            }
        });
        return all.stream().findFirst();
    }

    /** What is read, but may not be what the table means. */
    void warn(Consumer<String> warn) {
        if (!stated.contains(Column.SPEED) && !has(Column.SPEED) && !has(Column.VX)) {
            cells.stream()
                    .filter(cell ->
                            cell.matches("(?i).*(speed|vel).*") && !cell.matches("(?i).*(level|travel|limit|max).*"))
                    .findFirst()
                    .ifPresent(cell -> warn.accept("the column " + BadInputException.quote(cell)
                            + " is not used, so speeds come from the positions; " + KEY
                            + ".speed can name it, or 'none'"));
        }
        for (Column column : List.of(Column.X, Column.Y, Column.Z)) {
            Heading heading = columns.get(column);
            if (heading != null && heading.unit().isEmpty() && unit(Column.X) * unit(Column.Y) != 1) {
                warn.accept("the column " + quote(heading) + " has no unit, and unlike another is read in metres; "
                        + KEY + " can give its unit");
            }
        }
    }

    List<Column> missing() {
        return Column.REQUIRED.stream().filter(column -> !has(column)).toList();
    }

    boolean has(Column column) {
        return columns.containsKey(column);
    }

    /** Empty if the table or the row has no such column. */
    String cell(List<String> row, Column column) {
        Heading heading = columns.get(column);
        return heading == null || heading.index() >= row.size() ? "" : row.get(heading.index());
    }

    double unit(Column column) {
        Heading heading = columns.get(column);
        return heading == null ? 1 : column.factor(heading.unit());
    }

    boolean hasUnit(Column column) {
        Heading heading = columns.get(column);
        return heading != null && !heading.unit().isEmpty();
    }

    boolean hasPackedTimes() {
        return Objects.requireNonNull(columns.get(Column.TIME)).unit().matches("(?i)hhmmss(\\.s+)?");
    }

    /** The heading of a column, or its number if it has none. */
    String name(Column column) {
        return quote(Objects.requireNonNull(columns.get(column)));
    }

    boolean degrees() {
        return Objects.requireNonNull(columns.get(Column.X)).degrees();
    }

    /** In SUMO's CSV, all vehicles are recorded at the same instants. */
    boolean fromSumo() {
        return cell(cells, Column.TIME).matches("(?i)(# *)?timestep[ _-]?time");
    }

    /** Whether a row is of a person, or of anything else that is no vehicle. */
    boolean isPerson(List<String> row) {
        for (int tag : tags) {
            if (tag < row.size()
                    && (row.get(tag).equalsIgnoreCase("person") || row.get(tag).equalsIgnoreCase("container"))) {
                return true;
            }
        }
        for (int type : types) {
            if (type < row.size() && ActorTypes.isNoVehicle(row.get(type))) {
                return true;
            }
        }
        for (int label : labels) {
            if (label < row.size() && ActorTypes.isPedestrian(row.get(label))) {
                return true;
            }
        }
        return types.length == 0 && ActorTypes.isPedestrian(cell(row, Column.ID));
    }

    /** What a row calls its vehicle's kind; empty if it does not. */
    String type(List<String> row) {
        return types.length > 0 && types[0] < row.size() ? row.get(types[0]) : "";
    }

    /** The least number of cells that holds every column that a row must have. */
    int requiredCells() {
        return Column.REQUIRED.stream()
                .mapToInt(column -> Objects.requireNonNull(columns.get(column)).index() + 1)
                .max()
                .orElseThrow();
    }

    List<String> cells() {
        return cells;
    }
}
