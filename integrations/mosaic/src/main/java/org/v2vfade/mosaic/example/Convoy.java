package org.v2vfade.mosaic.example;

import java.util.Locale;
import org.eclipse.mosaic.interactions.communication.V2xMessageReception;
import org.eclipse.mosaic.rti.TIME;
import org.eclipse.mosaic.rti.api.Interaction;
import org.eclipse.mosaic.rti.api.InternalFederateException;
import org.eclipse.mosaic.rti.api.parameters.AmbassadorParameter;

/** Eleven cars drive 100 m apart, and the first sends beacons. Prints the share that each of the others receives. */
public final class Convoy extends Traffic {
    private static final int CARS = 11;
    private static final double METRES_PER_SECOND = 25;
    private static final long INTERVAL = 20 * TIME.MILLI_SECOND;

    private final int[] received = new int[CARS];
    private int sent;

    public Convoy(AmbassadorParameter parameter) {
        super(parameter);
    }

    @Override
    public void initialize(long startTime, long endTime) throws InternalFederateException {
        super.initialize(startTime, endTime);
        wakeAt(0);
    }

    @Override
    protected void processTimeAdvanceGrant(long nanos) throws InternalFederateException {
        if (nanos != sent * INTERVAL || nanos + INTERVAL >= endTime) {
            return;
        }
        for (int car = 0; car < CARS && nanos % TIME.SECOND == 0; car++) {
            if (nanos == 0) {
                switchOn(nanos, "veh_" + car, -1);
            }
            move(nanos, "veh_" + car, 100 * car + METRES_PER_SECOND * nanos / TIME.SECOND, 0, METRES_PER_SECOND, 0);
        }
        broadcast(nanos + INTERVAL / 2, "veh_0");
        wakeAt(++sent * INTERVAL);
    }

    @Override
    protected void processInteraction(Interaction interaction) {
        if (interaction instanceof V2xMessageReception reception) {
            received[Integer.parseInt(reception.getReceiverName().substring("veh_".length()))]++;
        }
    }

    @Override
    public void finishSimulation() {
        for (int car = 1; car < CARS; car++) {
            System.out.printf(Locale.ROOT, "%nreceived at %d m: %.3f%n", 100 * car, received[car] / (double) sent);
        }
    }
}
