package org.v2vfade.sim.metrics;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * An outcome as bytes, for saving and for sending between machines. Counts that are zero take no room. This is stored
 * data: a change to it, or to a tally's layout, needs a new version of the saved format and a reader for the old. One
 * reader serves formats 1 and 2, as the second only added counts at a tally's end.
 */
public final class OutcomeCodec {
    private OutcomeCodec() {}

    public static byte[] encode(Outcome outcome) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(outcome.tallies().size());
            for (Tally tally : outcome.tallies()) {
                out.writeInt(tally.distanceBins());
                for (int i = 0; i < tally.counts.length; i++) {
                    if (tally.counts[i] != 0) {
                        out.writeShort(i);
                        out.writeLong(tally.counts[i]);
                    }
                }
                out.writeShort(-1);
            }
            out.writeUTF(outcome.excerpt().tx());
            out.writeUTF(outcome.excerpt().rx());
            out.writeInt(outcome.excerpt().packets().size());
            for (Excerpt.Packet packet : outcome.excerpt().packets()) {
                out.writeLong(packet.nanos());
                out.writeDouble(packet.snr());
                out.writeUTF(packet.fate().name());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static Outcome decode(byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            List<Tally> tallies = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                Tally tally = new Tally(Math.min(Short.MAX_VALUE, in.readInt()));
                for (int index = in.readShort(); index >= 0; index = in.readShort()) {
                    tally.counts[index] = in.readLong();
                }
                tallies.add(tally);
            }
            String tx = in.readUTF();
            String rx = in.readUTF();
            List<Excerpt.Packet> packets = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                packets.add(new Excerpt.Packet(in.readLong(), in.readDouble(), Fate.valueOf(in.readUTF())));
            }
            return new Outcome(tallies, new Excerpt(tx, rx, packets));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
