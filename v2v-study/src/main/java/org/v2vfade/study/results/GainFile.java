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
import java.util.ArrayList;
import java.util.List;
import org.v2vfade.api.Gain;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.scenario.Scenario;
import org.v2vfade.study.files.Csv;

/**
 * A file of complex gains, by realisation, time, receiving antenna, sending antenna and tap, in the format that its
 * extension names.
 */
interface GainFile extends Closeable {
    /** What one instant holds. A file leaves out the antennas if each end has one, and the taps if there is one. */
    record Shape(int rx, int tx, List<DelayProfile.Tap> taps) {
        static Shape of(Scenario scenario) {
            return new Shape(
                    scenario.radio().antennas().count(),
                    scenario.link().txAntennas(),
                    scenario.channel().profile().taps());
        }

        /** Some cells of all that a row may have. */
        <T> List<T> choose(List<T> always, List<T> ofTaps, List<T> ofAntennas) {
            List<T> cells = new ArrayList<>(always);
            cells.addAll(taps.size() > 1 ? ofTaps : List.of());
            cells.addAll(rx * tx > 1 ? ofAntennas : List.of());
            return cells;
        }

        String dimensions() {
            return (rx * tx > 1 ? ", " + rx + ", " + tx : "") + (taps.size() > 1 ? ", " + taps.size() : "");
        }
    }

    /** The pairs of antennas are counted row by row. */
    void write(int realisation, long nanos, int pair, int tap, Gain gain) throws IOException;

    static GainFile open(Path file, String extension, int realisations, long samples, Shape shape) throws IOException {
        return switch (extension) {
            case "csv" -> text(file, shape);
            case "npy" -> binary(file, npyHeader(realisations + ", " + samples + shape.dimensions()), true);
            default -> binary(file, new byte[0], false);
        };
    }

    private static GainFile text(Path file, Shape shape) {
        Csv csv = new Csv(file);
        csv.row(shape.choose(
                List.of("realisation", "time_s", "re", "im"),
                List.of("tap", "delay_s"),
                List.of("rx_antenna", "tx_antenna")));
        return new GainFile() {
            @Override
            public void write(int realisation, long nanos, int pair, int tap, Gain gain) {
                BigDecimal delay = new BigDecimal(shape.taps().get(tap).delaySeconds(), new MathContext(12));
                List<Object> cells = shape.choose(
                        List.of(realisation, Csv.seconds(nanos), gain.re(), gain.im()),
                        List.of(tap, delay.stripTrailingZeros()),
                        List.of(pair / shape.tx(), pair % shape.tx()));
                csv.row(List.of(), cells.toArray());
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
            public void write(int realisation, long nanos, int pair, int tap, Gain gain) throws IOException {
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
