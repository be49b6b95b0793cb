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
    private OutcomeCodec() {}

    public static byte[] encode(Outcome outcome) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(outcome.tallies().size());
            for (Tally tally : outcome.tallies()) {
                TallyCodec.write(tally, out);
            }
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
            List<Tally> tallies = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                tallies.add(TallyCodec.read(in));
            }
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
        out.writeInt(closeUp.packets().size());
        for (CloseUp.Packet packet : closeUp.packets()) {
            out.writeLong(packet.nanos());
            out.writeDouble(packet.snr());
            out.writeUTF(packet.fate().name());
        }
        CloseUp.Scene scene = closeUp.scene();
        if (scene != null) {
            out.writeInt(closeUp.curve().size());
            for (CloseUp.Sample sample : closeUp.curve()) {
                out.writeLong(sample.nanos());
                out.writeDouble(sample.snr());
            }
            out.writeInt(closeUp.spectra().size());
            for (CloseUp.Spectrum spectrum : closeUp.spectra()) {
                out.writeLong(spectrum.nanos());
                out.writeInt(spectrum.snr().size());
                for (double snr : spectrum.snr()) {
                    out.writeFloat((float) snr);
                }
            }
            out.writeLong(scene.nanos());
            out.writeInt(scene.present());
            write(scene.places(), out);
            write(scene.ends(), out);
            write(scene.listed(), out);
        }
    }

    private static void write(List<Position> places, DataOutputStream out) throws IOException {
        out.writeInt(places.size());
        for (Position place : places) {
            out.writeDouble(place.x());
            out.writeDouble(place.y());
            out.writeDouble(place.z());
        }
    }

    private static CloseUp readCloseUp(DataInputStream in) throws IOException {
        String tx = in.readUTF();
        String rx = in.readUTF();
        List<CloseUp.Packet> packets = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            packets.add(new CloseUp.Packet(in.readLong(), in.readDouble(), Fate.valueOf(in.readUTF())));
        }
        if (in.available() == 0) {
            return new CloseUp(tx, rx, packets, List.of(), List.of(), null);
        }
        List<CloseUp.Sample> curve = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            curve.add(new CloseUp.Sample(in.readLong(), in.readDouble()));
        }
        List<CloseUp.Spectrum> spectra = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            CloseUp.Spectrum spectrum = new CloseUp.Spectrum(in.readLong(), new ArrayList<>());
            for (int values = in.readInt(); values > 0; values--) {
                spectrum.snr().add((double) in.readFloat());
            }
            spectra.add(spectrum);
        }
        return new CloseUp(
                tx,
                rx,
                packets,
                curve,
                spectra,
                new CloseUp.Scene(
                        in.readLong(),
                        in.readInt(),
                        readPlaces(in),
                        readPlaces(in),
                        in.available() == 0 ? List.of() : readPlaces(in)));
    }

    private static List<Position> readPlaces(DataInputStream in) throws IOException {
        List<Position> places = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            places.add(new Position(in.readDouble(), in.readDouble(), in.readDouble()));
        }
        return places;
    }
}
