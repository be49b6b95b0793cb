package org.v2vfade.sim.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A file's characters, with no byte-order mark and with no-break spaces made plain. A byte that is not UTF-8 is read as
 * Windows-1252, which gets the micro and degree signs right; {@link #warning()} then says so.
 */
public final class TextReader extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private final Path file;
    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER + 8).limit(0);
    private boolean started;
    private boolean legacy;
    private long sinceBreak;
    private long lines = 1;
    private boolean linesLimited = true;

    TextReader(Path file, InputStream in, Charset charset) {
        this.file = file;
        this.in = in;
        this.decoder = charset.newDecoder();
    }

    public Path file() {
        return file;
    }

    /** Says what was guessed, once the file has been read. */
    public Optional<String> warning() {
        return legacy
                ? Optional.of(
                        file + " is not UTF-8, so it was read as Windows-1252; if a name looks wrong, save it as UTF-8")
                : Optional.empty();
    }

    /** Up to the first 64 KB, without consuming it. Call it before reading. */
    public String head() throws IOException {
        return ready() ? chars.toString() : "";
    }

    /** For a format whose lines may be endless: the limit then counts from the last call of this. */
    public void allowMore() {
        linesLimited = false;
        sinceBreak = 0;
    }

    @Override
    public boolean ready() throws IOException {
        boolean more = true;
        while (!chars.hasRemaining() && more) {
            more = fill();
        }
        return chars.hasRemaining();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (!ready()) {
            return -1;
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        if (linesLimited) {
            for (int i = offset; i < offset + count; i++) {
                lines += target[i] == '\n' ? 1 : 0;
                sinceBreak = target[i] == '\n' || target[i] == '\r' ? 0 : sinceBreak + 1;
            }
        } else {
            sinceBreak += count;
        }
        if (sinceBreak > InputFiles.MAX_LINE) {
            String cause = " is longer than the limit of " + InputFiles.MAX_LINE + " characters";
            throw linesLimited
                    ? new BadInputException(file, lines, "the line" + cause)
                    : new BadInputException(file, "a tag, or the text between two," + cause);
        }
        return count;
    }

    private boolean fill() throws IOException {
        bytes.compact();
        int wanted = bytes.remaining();
        int count = in.readNBytes(bytes.array(), bytes.position(), wanted);
        bytes.position(bytes.position() + count).flip();
        boolean end = count < wanted;
        chars.clear();
        while (decoder.reset().decode(bytes, chars, end).isError()) {
            if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
                throw new BadInputException(file, "truncated, or not valid " + decoder.charset() + " text");
            }
            chars.put(LEGACY.decode(ByteBuffer.wrap(new byte[] {bytes.get()})));
            legacy = true;
        }
        chars.flip();
        char[] array = chars.array();
        for (int i = 0; i < chars.limit(); i++) {
            char c = array[i];
            // The last two are a byte-order mark where files were joined, and DOS's end of file.
            if (c >= '\u00a0'
                    ? c == '\u00a0' || c == '\u202f' || (c == '\ufeff' && (started || i > 0))
                    : c == '\u001a') {
                array[i] = ' ';
            }
        }
        if (!started && chars.hasRemaining() && array[0] == '\ufeff') {
            chars.get();
        }
        started = true;
        return !end;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
