package org.v2vfade.sim.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** The one place that opens users' files: it decompresses and decodes them by their content, whatever their names. */
public final class InputFiles {
    /** The most characters in a line of a table or an ns-2 file, or between two tags in XML. */
    public static final int MAX_LINE = 1 << 20;

    private static final int BUFFER = 1 << 16;
    private static final long MAX_DECOMPRESSED_BYTES = 1L << 40;

    /** Real traces shrink 10 to 30 times. */
    private static final int MAX_EXPANSION = 300;

    private static final long FREE_EXPANSION_BYTES = 32 << 20;
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

    private InputFiles() {}

    /** Opens a file as text, gzip or not, in the encoding that it marks, or else as UTF-8. */
    public static TextReader text(Path file) throws IOException {
        return text(file, Files.newInputStream(file));
    }

    /** The same for a file whose bytes are at hand. */
    public static TextReader text(Path file, InputStream bytes) throws IOException {
        InputStream in = new BufferedInputStream(bytes, BUFFER);
        try {
            if (head(in).startsWith("\u001f\u008b")) {
                in = new BufferedInputStream(gunzip(file, in), BUFFER);
            }
            String head = head(in);
            refuseBinary(file, head);
            return new TextReader(file, in, charset(file, head));
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** The first bytes, one to a character. */
    private static String head(InputStream in) throws IOException {
        in.mark(256);
        String head = new String(in.readNBytes(256), StandardCharsets.ISO_8859_1);
        in.reset();
        return head;
    }

    private static InputStream gunzip(Path file, InputStream packed) throws IOException {
        return new GZIPInputStream(packed, BUFFER) {
            private long written;

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                written += Math.max(0, count);
                if (written > MAX_DECOMPRESSED_BYTES
                        || (written > FREE_EXPANSION_BYTES
                                && inf.getBytesWritten() > MAX_EXPANSION * inf.getBytesRead())) {
                    throw new BadInputException(
                            file,
                            "its decompressed size is past the limit of " + MAX_EXPANSION
                                    + " times its own, or 1 TB. If it is a real trace, decompress it first");
                }
                return count;
            }
        };
    }

    private static void refuseBinary(Path file, String head) {
        if (head.startsWith("PAR1")) {
            throw new BadInputException(
                    file,
                    "Parquet is not supported. Convert it to CSV, for example with "
                            + "pandas.read_parquet(\"in.parquet\").to_csv(\"out.csv\", index=False), or have SUMO write XML");
        }
        if (head.startsWith("PK\3\4") || head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new BadInputException(
                    file, "this is a zip archive or a spreadsheet's workbook. Unpack it, or save the sheet as CSV");
        }
        if (head.matches("(?s)(BZh\\d1AY|\u00fd7zXZ|\\(\u00b5/\u00fd).*")) {
            throw new BadInputException(file, "only gzip compression is supported. Decompress it first");
        }
    }

    /** Text starts with an ASCII character, so with no byte-order mark its zero bytes still tell a wide encoding. */
    private static Charset charset(Path file, String head) {
        if (head.matches("(?s)(\u00ff\u00fe|[^\0]\0)\0\0.*")) {
            return Charset.forName("UTF-32LE");
        }
        if (head.matches("(?s)\0\0(\u00fe\u00ff|\0[^\0]).*")) {
            return Charset.forName("UTF-32BE");
        }
        if (head.matches("(?s)(\u00ff\u00fe|[^\0]\0).*")) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.matches("(?s)(\u00fe\u00ff|\0[^\0]).*")) {
            return StandardCharsets.UTF_16BE;
        }
        Matcher declared = DECLARED.matcher(head);
        // A declaration that can be read in single bytes is not in a wide encoding, whatever it says.
        if (!declared.lookingAt() || declared.group(1).matches("(?i)utf.*|(us-)?ascii")) {
            return StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    file,
                    1,
                    "unknown encoding " + BadInputException.quote(declared.group(1)) + "; save the file as UTF-8");
        }
    }
}
