package org.v2vfade.mosaic;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Reads a short file as editors save it. */
final class TextFile {
    private static final int MAX_MEGABYTES = 16;
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private TextFile() {}

    /** Byte-order marks, no-break spaces and DOS's end of file become plain spaces. */
    static String read(Path file) throws IOException {
        byte[] bytes = bytes(file, Files.newInputStream(file));
        if (head(bytes).startsWith("\u001f\u008b")) {
            bytes = bytes(file, new GZIPInputStream(new ByteArrayInputStream(bytes)));
        }
        return decode(file, bytes).replaceAll("[\ufeff\u00a0\u202f\u001a]", " ");
    }

    private static byte[] bytes(Path file, InputStream in) throws IOException {
        try (in) {
            byte[] bytes = in.readNBytes(MAX_MEGABYTES << 20);
            if (in.read() >= 0) {
                throw new SettingsException(file, "it is longer than the limit of " + MAX_MEGABYTES + " MB");
            }
            return bytes;
        }
    }

    /** The first bytes, one to a character. */
    private static String head(byte[] bytes) {
        return new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    }

    /** A byte that is not UTF-8 is read as Windows-1252. */
    private static String decode(Path file, byte[] bytes) {
        CharsetDecoder decoder = charset(head(bytes)).newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.reset().decode(in, out, true).isError()) {
            if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
                throw new SettingsException(file, "truncated, or not valid " + decoder.charset() + " text");
            }
            out.put(LEGACY.decode(ByteBuffer.wrap(new byte[] {in.get()})));
        }
        return out.flip().toString();
    }

    /** JSON starts with an ASCII character, so with no byte-order mark its zero bytes still tell a wide encoding. */
    private static Charset charset(String head) {
        if (head.matches("(\u00ff\u00fe|[^\0]\0)\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (head.matches("\0\0(\u00fe\u00ff|\0[^\0])")) {
            return Charset.forName("UTF-32BE");
        }
        if (head.matches("(?s)(\u00ff\u00fe|[^\0]\0).*")) {
            return StandardCharsets.UTF_16LE;
        }
        return head.matches("(?s)(\u00fe\u00ff|\0[^\0]).*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
