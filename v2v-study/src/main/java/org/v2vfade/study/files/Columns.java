package org.v2vfade.study.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A table's columns, each with its heading beside what fills it. */
public final class Columns<T> {
    private final List<String> headings = new ArrayList<>();
    private final List<Function<T, List<?>>> fillers = new ArrayList<>();

    public Columns<T> add(String heading, Function<T, Object> cell) {
        return addAll(List.of(heading), row -> List.of(cell.apply(row)));
    }

    /** Adds columns that are worked out together. */
    public Columns<T> addAll(List<String> more, Function<T, List<?>> cells) {
        headings.addAll(more);
        fillers.add(cells);
        return this;
    }

    /** Adds another table's columns, which a part of the row fills. */
    public <U> Columns<T> addAll(Columns<U> others, Function<T, U> part) {
        return addAll(others.headings, row -> List.of(others.cells(part.apply(row))));
    }

    public Object[] headings() {
        return headings.toArray();
    }

    public Object[] cells(T row) {
        List<Object> cells = new ArrayList<>(headings.size());
        fillers.forEach(filler -> cells.addAll(filler.apply(row)));
        return cells.toArray();
    }

    public TextTable table(Stream<T> rows) {
        TextTable table = new TextTable();
        table.row(List.of(), headings());
        rows.forEachOrdered(row -> table.row(List.of(), cells(row)));
        return table;
    }
}
