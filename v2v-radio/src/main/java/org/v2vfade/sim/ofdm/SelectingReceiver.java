package org.v2vfade.sim.ofdm;

/** Decides a frame at the antenna that is strongest when it starts. */
final class SelectingReceiver implements Receiver {
    private final Receiver single;
    private final int antennas;
    private int chosen;

    SelectingReceiver(Receiver single, int antennas) {
        this.single = single;
        this.antennas = antennas;
    }

    @Override
    public void listen(FrameChannel channel, double meanSnr, long payloadSeed, long noiseSeed) {
        Antennas.check(channel, antennas);
        double greatest = -1;
        for (int antenna = 0; antenna < antennas; antenna++) {
            double power = channel.antenna(antenna).power(0);
            chosen = power > greatest ? antenna : chosen;
            greatest = Math.max(greatest, power);
        }
        single.listen(channel.antenna(chosen), meanSnr, payloadSeed, noiseSeed);
    }

    @Override
    public boolean decodes(Interference interference) {
        return single.decodes(interference.antenna(chosen));
    }

    @Override
    public boolean decodesIdeally(Interference interference) {
        return single.decodesIdeally(interference.antenna(chosen));
    }
}
