package org.v2vfade.sim.metrics;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.v2vfade.sim.mobility.Position;

/**
 * An outcome as bytes, for saving and for sending between machines. This is stored data: a change here or in
 * {@link TallyCodec} needs a new version of the saved format and a reader for the old. Formats 1 and 2 end after the
 * close-up's packets, and 3 and 4 before its listed units.
 */
public final class OutcomeCodec {
    private interface ItemWriter<T> {
        void write(T item) throws IOException;
    }

    private interface ItemReader<T> {
        T read() throws IOException;
    }

    private OutcomeCodec() {}

    public static byte[] encode(Outcome outcome) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            writeList(outcome.tallies(), out, tally -> TallyCodec.write(tally, out));
            if (outcome.tallies().get(0).byClasses.length > 0) {
                out.writeInt(-outcome.links().size());
            }
            for (Map.Entry<Ends, LinkCounts> link : outcome.links().entrySet()) {
                out.writeUTF(link.getKey().tx());
                out.writeUTF(link.getKey().rx());
                link.getValue().write(out);
            }
            write(outcome.closeUp(), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static Outcome decode(byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            List<Tally> tallies = readList(in, () -> TallyCodec.read(in));
            // The links come with the classes, in format 4. From format 5 on their counts have names, and their number
            // a minus.
            Map<Ends, LinkCounts> links = new LinkedHashMap<>();
            int count = tallies.get(0).byClasses.length == 0 ? 0 : in.readInt();
            for (int left = Math.abs(count); left > 0; left--) {
                links.put(
                        new Ends(in.readUTF(), in.readUTF()),
                        LinkCounts.read(count < 0 ? in.readByte() : LinkCounts.IN_ORDER, in));
            }
            return new Outcome(tallies, links, readCloseUp(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(CloseUp closeUp, DataOutputStream out) throws IOException {
        out.writeUTF(closeUp.tx());
        out.writeUTF(closeUp.rx());
        writeList(closeUp.packets(), out, packet -> {
            out.writeLong(packet.nanos());
            out.writeDouble(packet.snr());
            out.writeUTF(packet.fate().name());
        });
        CloseUp.Scene scene = closeUp.scene();
        if (scene != null) {
            writeList(closeUp.curve(), out, sample -> {
                out.writeLong(sample.nanos());
                out.writeDouble(sample.snr());
            });
            writeList(closeUp.spectra(), out, spectrum -> {
                out.writeLong(spectrum.nanos());
                writeList(spectrum.snr(), out, snr -> out.writeFloat(snr.floatValue()));
            });
            out.writeLong(scene.nanos());
            out.writeInt(scene.present());
            for (List<Position> places : List.of(scene.places(), scene.ends(), scene.listed())) {
                writeList(places, out, place -> {
                    out.writeDouble(place.x());
                    out.writeDouble(place.y());
                    out.writeDouble(place.z());
                });
            }
        }
    }

    private static CloseUp readCloseUp(DataInputStream in) throws IOException {
        String tx = in.readUTF();
        String rx = in.readUTF();
        List<CloseUp.Packet> packets =
                readList(in, () -> new CloseUp.Packet(in.readLong(), in.readDouble(), Fate.valueOf(in.readUTF())));
        if (in.available() == 0) {
            return new CloseUp(tx, rx, packets, List.of(), List.of(), null);
        }
        List<CloseUp.Sample> curve = readList(in, () -> new CloseUp.Sample(in.readLong(), in.readDouble()));
        List<CloseUp.Spectrum> spectra =
                readList(in, () -> new CloseUp.Spectrum(in.readLong(), readList(in, () -> (double) in.readFloat())));
        CloseUp.Scene scene = new CloseUp.Scene(
                in.readLong(),
                in.readInt(),
                readPlaces(in),
                readPlaces(in),
                in.available() == 0 ? List.of() : readPlaces(in));
        return new CloseUp(tx, rx, packets, curve, spectra, scene);
    }

    private static List<Position> readPlaces(DataInputStream in) throws IOException {
        return readList(in, () -> new Position(in.readDouble(), in.readDouble(), in.readDouble()));
    }

    /** A list is its length, and then its items. */
    private static <T> void writeList(List<T> items, DataOutputStream out, ItemWriter<T> writer) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            writer.write(item);
        }
    }

    private static <T> List<T> readList(DataInputStream in, ItemReader<T> reader) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(reader.read());
        }
        return items;
    }
}
