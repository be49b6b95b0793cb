package org.v2vfade.traces.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ObjLongConsumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.v2vfade.sim.input.BadInputException;

/** The one place that opens users' files as text, with gzip or without, whatever their names. */
public final class TextFiles {
    /** The most characters in a line, or in an attribute of XML. */
    static final int MAX_LINE = 1 << 20;

    private static final int HEAD = 1 << 16;

    /** Real traces shrink 10 to 30 times. */
    private static final int MAX_EXPANSION = 300;

    private static final long FREE_EXPANSION_BYTES = 32 << 20;

    private TextFiles() {}

    static BufferedReader open(Path file) {
        try {
            return new BufferedReader(open(file, Files.newInputStream(file)));
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /**
     * A file is in the encoding of its byte-order mark. With none it is UTF-8 if it starts so, and else Windows-1252.
     */
    public static Reader open(Path file, InputStream bytes) throws IOException {
        InputStream in = new BufferedInputStream(bytes);
        try {
            in = head(in).startsWith("\u001f\ufffd") ? new BufferedInputStream(gunzip(file, in)) : in;
            String head = head(in);
            BOMInputStream text = BOMInputStream.builder()
                    .setInputStream(in)
                    .setByteOrderMarks(
                            ByteOrderMark.UTF_8,
                            ByteOrderMark.UTF_16LE,
                            ByteOrderMark.UTF_16BE,
                            ByteOrderMark.UTF_32LE,
                            ByteOrderMark.UTF_32BE)
                    .get();
            if (!text.hasBOM() && (head.contains("\0") || head.matches("(?s)(PAR1|BZh\\d1AY).*"))) {
                throw new BadInputException(
                        file,
                        "this is not text, or is UTF-16 with no byte-order mark. Unpack any archive but gzip,"
                                + " and save a workbook or a Parquet file as CSV in UTF-8");
            }
            // The head's last character may be cut in two.
            boolean legacy = head.lastIndexOf('\ufffd', head.length() - 2) >= 0;
            return new InputStreamReader(
                    text, text.hasBOM() ? text.getBOMCharsetName() : legacy ? "windows-1252" : "UTF-8");
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private static String head(InputStream in) throws IOException {
        in.mark(HEAD);
        String head = new String(in.readNBytes(HEAD), StandardCharsets.UTF_8);
        in.reset();
        return head;
    }

    /** The first 64 KB, without a last line that they cut short. */
    public static String head(Path file) {
        try (Reader text = open(file)) {
            char[] chars = new char[HEAD];
            String head = new String(chars, 0, IOUtils.read(text, chars));
            int end = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
            return head.length() == HEAD && end > 0 ? head.substring(0, end) : head;
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private static InputStream gunzip(Path file, InputStream packed) throws IOException {
        return new GZIPInputStream(packed, HEAD) {
            private long written;

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                written += Math.max(0, count);
                if (written > FREE_EXPANSION_BYTES && inf.getBytesWritten() > MAX_EXPANSION * inf.getBytesRead()) {
                    throw new BadInputException(
                            file,
                            "its decompressed size is past the limit of " + MAX_EXPANSION
                                    + " times its own. If it is a real trace, decompress it first");
                }
                return count;
            }
        };
    }

    /** Gives each line with its number. The CSV reader, with no separator and no quotes, bounds a line's length. */
    public static void forEachLine(Path file, ObjLongConsumer<String> action) {
        long number = 0;
        try (CsvReader<CsvRecord> lines =
                CsvTable.reader('\0').quoteCharacter('\1').ofCsvRecord(open(file))) {
            for (CsvRecord line : lines) {
                action.accept(plain(String.join(" ", line.getFields())), ++number);
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        } catch (CsvParseException | UncheckedIOException e) {
            throw CsvTable.refusal(
                    file, number + 1, e, "the line is longer than the limit of " + MAX_LINE + " characters");
        }
    }

    /** Trimmed, with a space for a no-break one, and for a byte-order mark where two files were joined. */
    static String plain(String text) {
        return text.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\ufeff', ' ')
                .trim();
    }
}
