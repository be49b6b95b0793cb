package org.v2vfade.sim.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** The one place that opens users' files. */
public final class InputFiles {
    public static final int MAX_LINE = 1 << 20;

    private static final int BUFFER = 1 << 16;

    private InputFiles() {}

    /** Opens a file, and decompresses it if its content is gzip. */
    public static InputStream open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER);
        try {
            in.mark(2);
            boolean gzip = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            in.reset();
            return gzip ? new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    public static Reader text(Path file) throws IOException {
        return new InputStreamReader(open(file), StandardCharsets.UTF_8);
    }
}
