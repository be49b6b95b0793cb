package org.v2vfade.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.v2vfade.sim.channel.ChannelTraits;
import org.v2vfade.sim.channel.LinkChannel;
import org.v2vfade.sim.mobility.Mobility;
import org.v2vfade.sim.mobility.Motion;
import org.v2vfade.sim.mobility.Standstills;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.scenario.Scenario;

/** Points out what is allowed in a scenario, but may mislead. */
final class ScenarioWarnings {
    /**
     * The RMS sum of the two Doppler shifts times the airtime, above which a table misses too much. docs/receiver.md
     * derives it.
     */
    private static final double MOST_CYCLES_IN_A_FRAME = 0.15;

    /** A channel whose greatest Doppler shift turns less than this in a frame loses what a constant one does. */
    private static final double STILL_CYCLES = 0.01;

    /** A ring that is frozen for so many messages shows in the bursts. */
    private static final int MESSAGES_IN_A_STANDSTILL = 10;

    private final Consumer<String> warn;
    private final Consumer<String> warnOfChannel;
    private final IdentityHashMap<Motion, Map<Long, Double>> speeds = new IdentityHashMap<>();
    private final IdentityHashMap<Mobility, Map<Standstills, Boolean>> standstills = new IdentityHashMap<>();
    private final Set<String> heldForAFrame = new LinkedHashSet<>();
    private final List<BooleanSupplier> changeWithinAFrame = new ArrayList<>();

    ScenarioWarnings(Consumer<String> warn, Consumer<String> warnOfChannel) {
        this.warnOfChannel = warnOfChannel;
        this.warn = warn;
    }

    void check(Scenario scenario, ChannelTraits traits) {
        checkReceiver(scenario, traits);
        noteFrames(scenario, traits);
        if (scenario.radio().receiver().errorCurve().isPresent()) {
            LinkChannel.whyNotCombined(scenario).ifPresent(warn);
        }
        boolean frozen = scenario.topology()
                .match(
                        link -> traits.freezes(link.txSpeed(), link.rxSpeed()),
                        network -> freezes(scenario, network.mobility(), traits));
        if (frozen) {
            warnOfChannel.accept(
                    "a vehicle stands among still scatterers, so its links keep one good or bad gain until it moves."
                            + " Leave channel.scatterer-speed at its default, unless nothing there moves");
        }
        if (!scenario.topology().usesBudget() && LinkChannel.dependsOnLength(scenario)) {
            warnOfChannel.accept(
                    "link.mean-snr gives the link no length, so this channel, which depends on it, takes it to be "
                            + Math.round(LinkChannel.NOMINAL_METRES) + " m; link.distance would set it");
        }
    }

    /** Checks the sweep as a whole, after its last point. */
    void checkComparison() {
        if (!heldForAFrame.isEmpty() && changeWithinAFrame.stream().anyMatch(BooleanSupplier::getAsBoolean)) {
            warn.accept("this comparison is not fair: " + String.join(" and ", heldForAFrame)
                    + " holds one gain for a whole frame, while another channel changes within it, which loses many more frames."
                    + " Use double-ring as the baseline: it changes as fast as the cascaded models");
        }
    }

    private void noteFrames(Scenario scenario, ChannelTraits traits) {
        if (scenario.fadesWithinFrame()) {
            changeWithinAFrame.add(
                    () -> traits.maxDopplerHz(rmsSpeed(scenario)) * (double) scenario.longestAirtimeNanos() * 1e-9
                            > STILL_CYCLES);
        } else if (scenario.radio().receiver().followsFrame()) {
            heldForAFrame.add(scenario.channel().provider().name());
        }
    }

    private boolean freezes(Scenario scenario, Mobility mobility, ChannelTraits traits) {
        if (!traits.freezes(0, 0)) {
            return false;
        }
        double nanos = Math.min(
                (double) scenario.durationNanos(),
                (double) MESSAGES_IN_A_STANDSTILL * scenario.shortestIntervalNanos());
        Standstills longEnough = new Standstills(
                traits.freezes(0, ChannelTraits.DRIVING) ? 1 : 2,
                scenario.channel().settings().wavelengthMetres(),
                (long) nanos,
                scenario.endNanos());
        return standstills
                .computeIfAbsent(mobility, unused -> new HashMap<>())
                .computeIfAbsent(longEnough, question -> question.occurIn(mobility));
    }

    private void checkReceiver(Scenario scenario, ChannelTraits traits) {
        String model = scenario.channel().provider().name();
        List<DelayProfile.Tap> taps = scenario.channel().profile().taps();
        if (traits.maxDopplerHz(ChannelTraits.DRIVING) == 0 && traits.followsTaps()) {
            warnOfChannel.accept(
                    taps.size() == 1
                            ? model + "'s first tap is constant, so it does not fade without multipath"
                            : model
                                    + " takes each tap's Doppler shift from multipath, and with none the echoes stand still");
        }
        if (scenario.radio().receiver().errorCurve().isPresent()
                && traits.followsVehicles()
                && cyclesInAFrame(scenario, traits) > MOST_CYCLES_IN_A_FRAME) {
            warn.accept(
                    "at these speeds the channel changes within a frame, which a real receiver cannot follow as well as a table of error rates assumes; the default error model, ofdm-fast, allows for that");
        }
    }

    private double cyclesInAFrame(Scenario scenario, ChannelTraits traits) {
        double speed = traits.fadingSpeed(rmsSpeed(scenario));
        return Math.sqrt(2)
                * speed
                / scenario.channel().settings().wavelengthMetres()
                * scenario.longestAirtimeNanos()
                * 1e-9;
    }

    private double rmsSpeed(Scenario scenario) {
        Motion motion = scenario.topology().motion();
        return speeds.computeIfAbsent(motion, unused -> new HashMap<>())
                .computeIfAbsent(scenario.endNanos(), motion::rmsSpeed);
    }
}
