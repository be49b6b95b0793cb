package org.v2vfade.study.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.v2vfade.api.Gain;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.study.files.Csv;

/** A file of complex gains, by realisation, then time, then tap, in the format that its extension names. */
interface GainFile extends Closeable {

    void write(int realisation, long nanos, int tap, Gain gain) throws IOException;

    static GainFile open(Path file, String extension, int realisations, long samples, DelayProfile profile)
            throws IOException {
        return switch (extension) {
            case "csv" -> text(file, profile.taps());
            case "npy" ->
                binary(
                        file,
                        npyHeader(realisations + ", " + samples
                                + (profile.taps().size() > 1
                                        ? ", " + profile.taps().size()
                                        : "")),
                        true);
            default -> binary(file, new byte[0], false);
        };
    }

    private static GainFile text(Path file, List<DelayProfile.Tap> taps) {
        int columns = taps.size() > 1 ? 6 : 4;
        Csv csv = new Csv(file);
        csv.row(List.of("realisation", "time_s", "re", "im", "tap", "delay_s").subList(0, columns));
        return new GainFile() {
            @Override
            public void write(int realisation, long nanos, int tap, Gain gain) {
                Object[] cells = {
                    realisation,
                    Csv.seconds(nanos),
                    gain.re(),
                    gain.im(),
                    tap,
                    new BigDecimal(taps.get(tap).delaySeconds(), new MathContext(12)).stripTrailingZeros()
                };
                csv.row(List.of(), Arrays.copyOf(cells, columns));
            }

            @Override
            public void close() {
                csv.close();
            }
        };
    }

    private static GainFile binary(Path file, byte[] header, boolean doubles) throws IOException {
        OutputStream out = Files.newOutputStream(file);
        ByteBuffer buffer =
                ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN).put(header);
        return new GainFile() {
            @Override
            public void write(int realisation, long nanos, int tap, Gain gain) throws IOException {
                if (buffer.remaining() < 2 * Double.BYTES) {
                    drain();
                }
                if (doubles) {
                    buffer.putDouble(gain.re()).putDouble(gain.im());
                } else {
                    buffer.putFloat((float) gain.re()).putFloat((float) gain.im());
                }
            }

            private void drain() throws IOException {
                out.write(buffer.array(), 0, buffer.position());
                buffer.clear();
            }

            @Override
            public void close() throws IOException {
                try (out) {
                    drain();
                }
            }
        };
    }

    /** NumPy's format 1.0: a magic string, a length, and a dictionary padded so that the data start at byte 128. */
    private static byte[] npyHeader(String shape) {
        String dictionary = "{'descr': '<c16', 'fortran_order': False, 'shape': (" + shape + "), }";
        return ByteBuffer.allocate(128)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0})
                .putShort((short) 118)
                .put(String.format("%-117s", dictionary).getBytes(StandardCharsets.US_ASCII))
                .put((byte) '\n')
                .array();
    }
}
