package org.v2vfade.mosaic;

import com.google.common.collect.ImmutableCollection;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.mosaic.interactions.communication.V2xMessageReception;
import org.eclipse.mosaic.lib.math.RandomNumberGenerator;
import org.eclipse.mosaic.rti.api.IllegalValueException;
import org.eclipse.mosaic.rti.api.Interaction;
import org.eclipse.mosaic.rti.api.InternalFederateException;
import org.eclipse.mosaic.rti.api.Monitor;
import org.eclipse.mosaic.rti.api.RtiAmbassador;

/** MOSAIC's runtime as SNS sees it: a reception passes a filter, and its owner has asked for the time already. */
record FilteredRti(RtiAmbassador rti, Function<V2xMessageReception, Optional<V2xMessageReception>> filter)
        implements RtiAmbassador {
    @Override
    public void triggerInteraction(Interaction interaction) throws IllegalValueException, InternalFederateException {
        Optional<? extends Interaction> passed = interaction instanceof V2xMessageReception reception
                ? filter.apply(reception)
                : Optional.of(interaction);
        if (passed.isPresent()) {
            rti.triggerInteraction(passed.get());
        }
    }

    @Override
    public void requestAdvanceTime(long time) {}

    @Override
    public void requestAdvanceTime(long time, long lookahead, byte priority) {}

    @Override
    public long getNextEventTimestamp() throws IllegalValueException {
        return rti.getNextEventTimestamp();
    }

    @Override
    public ImmutableCollection<String> getSubscribedInteractions() {
        return rti.getSubscribedInteractions();
    }

    @Override
    public RandomNumberGenerator createRandomNumberGenerator() {
        return rti.createRandomNumberGenerator();
    }

    @Override
    public Monitor getMonitor() {
        return rti.getMonitor();
    }
}
