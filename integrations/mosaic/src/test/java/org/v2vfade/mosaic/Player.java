package org.v2vfade.mosaic;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.eclipse.mosaic.interactions.communication.AdHocCommunicationConfiguration;
import org.eclipse.mosaic.interactions.communication.V2xMessageReception;
import org.eclipse.mosaic.interactions.traffic.VehicleUpdates;
import org.eclipse.mosaic.lib.objects.communication.AdHocConfiguration;
import org.eclipse.mosaic.rti.api.Interaction;
import org.eclipse.mosaic.rti.api.InternalFederateException;
import org.eclipse.mosaic.rti.api.parameters.AmbassadorParameter;
import org.v2vfade.mosaic.example.Traffic;
import org.v2vfade.sim.radio.Decibels;
import org.v2vfade.sim.radio.PathLoss;

/** Plays a script of the host checks in MOSAIC. */
public final class Player extends Traffic {
    private final Iterator<String> lines;
    private String[] next;

    /** The adapter, which also prints the power of the frames that are lost. */
    public static final class RecordingSns extends FadingSnsAmbassador {
        public RecordingSns(AmbassadorParameter parameter) {
            super(parameter);
        }

        @Override
        RadioMedium open(Settings settings, long seed) {
            say("seed " + seed);
            // The checks hold the mean power constant with an exponent of 0, which users cannot set.
            Settings level = new Settings(Path.of("sns", "v2vfade.json")) {
                @Override
                PathLoss pathLoss() {
                    PathLoss usual = super.pathLoss();
                    return Boolean.getBoolean("level") ? metres -> usual.gain(1) : usual;
                }
            };
            return new RadioMedium(level, seed) {
                @Override
                double receivedMilliwatts(String sender, String receiver, long nanos) {
                    double power = super.receivedMilliwatts(sender, receiver, nanos);
                    say("power " + nanos + " " + idOf(sender) + " " + idOf(receiver) + " " + Decibels.ofRatio(power));
                    return power;
                }
            };
        }
    }

    @SuppressWarnings("resource") // It is read until the process ends.
    public Player(AmbassadorParameter parameter) {
        super(parameter);
        try {
            lines = Files.lines(Path.of(System.getProperty("script"))).iterator();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        next = lines.next().split(" ");
    }

    private static void say(String answer) {
        System.out.print("\n@" + answer + "\n");
    }

    @Override
    public void initialize(long startTime, long endTime) throws InternalFederateException {
        super.initialize(startTime, endTime);
        wakeAt(0);
    }

    @Override
    protected void processTimeAdvanceGrant(long nanos) throws InternalFederateException {
        boolean played = false;
        for (; next != null && Long.parseLong(next[0]) == nanos; played = true) {
            play(nanos, next[1], "veh_" + next[2]);
            next = lines.hasNext() ? lines.next().split(" ") : null;
        }
        if (played && next != null) {
            wakeAt(Long.parseLong(next[0]));
        }
    }

    private void play(long nanos, String verb, String vehicle) throws InternalFederateException {
        switch (verb) {
            case "enter" -> {
                say("id " + next[2] + " " + RadioMedium.idOf(vehicle));
                switchOn(nanos, vehicle, Double.parseDouble(System.getProperty("milliwatts")));
                play(nanos, "move", vehicle);
            }
            case "move" -> move(nanos, vehicle, number(3), number(4), number(5), number(6));
            case "send" -> broadcast(nanos, vehicle);
            case "leave" -> {
                publish(new VehicleUpdates(nanos, List.of(), List.of(), List.of(vehicle)));
                if (Boolean.getBoolean("farewell")) {
                    broadcast(nanos, vehicle);
                }
                publish(new AdHocCommunicationConfiguration(nanos, new AdHocConfiguration.Builder(vehicle).create()));
            }
            default -> {
                System.gc();
                say("memory "
                        + ManagementFactory.getMemoryMXBean()
                                .getHeapMemoryUsage()
                                .getUsed());
            }
        }
    }

    private double number(int column) {
        return Double.parseDouble(next[column]);
    }

    @Override
    protected void processInteraction(Interaction interaction) {
        if (interaction instanceof V2xMessageReception reception) {
            say("heard " + RadioMedium.idOf(reception.getReceiverName()));
        }
    }
}
