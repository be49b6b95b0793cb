package org.v2vfade.mosaic;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.IntFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.v2vfade.api.Query;
import org.v2vfade.sim.ofdm.MultipathModel;
import org.v2vfade.sim.ofdm.Receiver;
import org.v2vfade.sim.ofdm.ReceiverModel;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.PathLoss;
import org.v2vfade.sim.radio.Rate;

/** The units that are present, and what becomes of a frame between two of them. There is no interference. */
class RadioMedium {
    /** A receiver holds buffers for its frame, so only those for a few sizes are kept. */
    private static final int MAX_RECEIVERS = 64;

    private final MultipathModel model;
    private final IntFunction<ReceiverModel> receiverModel;
    private final Map<Long, Receiver> receivers = new HashMap<>();
    private final PathLoss pathLoss;
    private final boolean blocked;
    private final double defaultMilliwatts;
    private final double noiseMilliwatts;

    private final int overheadBytes;
    private final SplittableRandom random;
    private final Map<String, Track> tracks = new HashMap<>();

    /** For each radio that is on. */
    private final Map<String, Double> milliwatts = new HashMap<>();

    private final Set<String> departed = new HashSet<>();

    private final Query query = new Query();
    private double meanMilliwatts;

    RadioMedium(Settings settings, long seed) {
        receiverModel = settings.receiver();
        model = settings.model(seed);
        pathLoss = settings.pathLoss();
        blocked = settings.blocked();
        defaultMilliwatts = Decibels.toRatio(settings.txPowerDbm());
        noiseMilliwatts = Decibels.toRatio(settings.noiseDbm());

        overheadBytes = settings.overheadBytes();
        random = new SplittableRandom(seed).split();
    }

    /** From the name alone, so that no other unit's coming or going changes a link. */
    static long idOf(String unit) {
        return UUID.nameUUIDFromBytes(unit.getBytes(StandardCharsets.UTF_8)).getMostSignificantBits();
    }

    void move(String unit, long nanos, Vector3D position, Vector3D velocity) {
        departed.remove(unit);
        Track track = tracks.get(unit);
        if (track == null) {
            tracks.put(unit, new Track(idOf(unit), nanos, position, velocity));
        } else {
            track.step(nanos, position, velocity);
        }
    }

    /** A negative power is MOSAIC's way to leave it to us. */
    void switchOn(String unit, double txMilliwatts) {
        milliwatts.put(unit, txMilliwatts < 0 ? defaultMilliwatts : txMilliwatts);
    }

    void switchOff(String unit) {
        milliwatts.remove(unit);
        if (departed.remove(unit)) {
            tracks.remove(unit);
        }
    }

    /**
     * As in SNS, a vehicle that has left the traffic stays until its radio goes off: its applications may still send as
     * they shut down.
     */
    void leave(String unit) {
        if (milliwatts.containsKey(unit)) {
            departed.add(unit);
        } else {
            tracks.remove(unit);
        }
    }

    /** The received power in dBm, if the frame is decoded. */
    OptionalDouble send(String sender, String receiver, long nanos, long payloadBytes) {
        long frameBytes = Math.max(1, payloadBytes + overheadBytes);
        if (frameBytes > Rate.MAX_FRAME_BYTES) {
            throw new IllegalArgumentException(sender + " sent " + payloadBytes + " bytes, but an 802.11p frame holds "
                    + (Rate.MAX_FRAME_BYTES - overheadBytes));
        }
        double power = receivedMilliwatts(sender, receiver, nanos);
        return power > 0 && decodes(frameBytes) ? OptionalDouble.of(Decibels.ofRatio(power)) : OptionalDouble.empty();
    }

    /** For the link that was last looked at. */
    private boolean decodes(long frameBytes) {
        if (receivers.size() > MAX_RECEIVERS) {
            receivers.clear();
        }
        return receivers
                .computeIfAbsent(
                        frameBytes,
                        bytes -> receiverModel.apply(bytes.intValue()).receiver(model.profile()))
                .receives(model.during(query), meanMilliwatts / noiseMilliwatts, random.nextLong());
    }

    /** The path loss takes the positions that applications see; only the fading looks between steps. */
    double receivedMilliwatts(String sender, String receiver, long nanos) {
        Track from = tracks.get(sender);
        Track to = tracks.get(receiver);
        if (from == null || to == null) {
            return 0;
        }
        double metres = from.describe(nanos, query.transmitter()).distance(to.describe(nanos, query.receiver()));
        double power =
                model.power(query.setTimeNanos(nanos).setPathMetres(metres).setBlocked(blocked));
        if (!Double.isFinite(power)) {
            throw new IllegalStateException(
                    "the channel model returned a power of " + power + " for the query: " + query);
        }
        meanMilliwatts = milliwatts.getOrDefault(sender, defaultMilliwatts)
                * pathLoss.gain(from.reportedPosition().distance(to.reportedPosition()));
        return meanMilliwatts * power;
    }
}
