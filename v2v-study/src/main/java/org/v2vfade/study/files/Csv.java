package org.v2vfade.study.files;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;

/** A UTF-8 table with commas and LF. Numbers keep every digit, an unknown one is empty, and text is never a formula. */
public final class Csv implements AutoCloseable {
    private static final Pattern SIGNED_QUANTITY =
            Pattern.compile("[-+][\\d.]+([eE][-+]?\\d+)? ?(°|\\p{L}{1,4}(/[a-z]{1,2})?)?");

    private final CsvWriter writer;

    public Csv(Path file) {
        writer = Uncheck.get(
                () -> CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file));
    }

    /** Writes the leading cells, which are the swept keys or their values, and then the rest. */
    public void row(List<String> leading, Object... cells) {
        String[] fields = new String[leading.size() + cells.length];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = cell(i < leading.size() ? leading.get(i) : cells[i - leading.size()]);
        }
        writer.writeRecord(fields);
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return number(number);
        }
        return value instanceof BigDecimal decimal
                ? decimal.toPlainString()
                : value instanceof String text ? text(text) : value.toString();
    }

    /** The shortest digits that read back exactly. {@code Double.toString} differs between JDK 17 and later ones. */
    static String number(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }

    /** Exact seconds. */
    public static BigDecimal seconds(long nanos) {
        return BigDecimal.valueOf(nanos, 9).stripTrailingZeros();
    }

    /** A spreadsheet would run text that starts like a formula, so an apostrophe goes first. */
    private static String text(String text) {
        boolean formula = !text.isEmpty()
                && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
                && !SIGNED_QUANTITY.matcher(text).matches();
        return formula ? "'" + text : text;
    }

    @Override
    public void close() {
        Uncheck.run(writer::close);
    }
}
