package org.v2vfade.mosaic;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.mosaic.fed.sns.ambassador.SnsAmbassador;
import org.eclipse.mosaic.interactions.communication.AdHocCommunicationConfiguration;
import org.eclipse.mosaic.interactions.communication.V2xMessageReception;
import org.eclipse.mosaic.interactions.communication.V2xMessageTransmission;
import org.eclipse.mosaic.interactions.mapping.ChargingStationRegistration;
import org.eclipse.mosaic.interactions.mapping.RsuRegistration;
import org.eclipse.mosaic.interactions.mapping.TrafficLightRegistration;
import org.eclipse.mosaic.interactions.traffic.VehicleUpdates;
import org.eclipse.mosaic.lib.geo.CartesianPoint;
import org.eclipse.mosaic.lib.geo.GeoPoint;
import org.eclipse.mosaic.lib.objects.communication.AdHocConfiguration;
import org.eclipse.mosaic.lib.objects.communication.InterfaceConfiguration;
import org.eclipse.mosaic.lib.objects.vehicle.VehicleData;
import org.eclipse.mosaic.rti.api.AbstractFederateAmbassador;
import org.eclipse.mosaic.rti.api.Interaction;
import org.eclipse.mosaic.rti.api.InternalFederateException;
import org.eclipse.mosaic.rti.api.parameters.AmbassadorParameter;
import org.jspecify.annotations.Nullable;

/**
 * MOSAIC's simple network simulator, with each ad hoc delivery decided by path loss, fading and the NIST error model,
 * and not by a radius. SNS still picks the addressees and the delay. Every delivery is one direct hop.
 */
public class FadingSnsAmbassador extends AbstractFederateAmbassador {
    /** More than any two places on Earth are apart. */
    private static final double EVERYWHERE_METRES = 1e8;

    /** Held and not extended, since MOSAIC would send a subclass's log to the terminal. */
    private final SnsAmbassador sns;

    private @Nullable RadioMedium medium;
    private @Nullable V2xMessageTransmission sending;
    private boolean warnedOfHops;

    /**
     * For MOSAIC's use.
     *
     * @param parameter names {@code sns_config.json}; the settings are in {@code v2vfade.json} beside it
     */
    public FadingSnsAmbassador(AmbassadorParameter parameter) {
        super(parameter);
        sns = new SnsAmbassador(parameter);
    }

    @Override
    public void initialize(long startTime, long endTime) throws InternalFederateException {
        super.initialize(startTime, endTime);
        File beside = ambassadorParameter.configuration;
        Path file = new File(beside.isDirectory() ? beside : beside.getParentFile(), "v2vfade.json").toPath();
        long seed = rti.createRandomNumberGenerator().nextLong(0, 1L << 53);
        try {
            medium = open(new Settings(file), seed);
        } catch (SettingsException e) {
            throw withNoTrace(e.getMessage());
        }
        log.info("Fading with {} and the channel seed {}", file.toFile().exists() ? file : "the defaults", seed);
        sns.setFederateDescriptor(descriptor);
        sns.setRtiAmbassador(new FilteredRti(rti, this::decide));
        sns.initialize(startTime, endTime);
    }

    @Override
    public void finishSimulation() throws InternalFederateException {
        sns.finishSimulation();
    }

    @Override
    public boolean isTimeConstrained() {
        return true;
    }

    @Override
    public boolean isTimeRegulating() {
        return true;
    }

    RadioMedium open(Settings settings, long seed) {
        return new RadioMedium(settings, seed);
    }

    private static InternalFederateException withNoTrace(@Nullable String sentence) {
        InternalFederateException failure = new InternalFederateException(sentence);
        failure.setStackTrace(new StackTraceElement[0]);
        return failure;
    }

    private RadioMedium medium() {
        return Objects.requireNonNull(medium, "MOSAIC has not initialized this ambassador");
    }

    @Override
    protected void processInteraction(Interaction interaction) throws InternalFederateException {
        if (interaction instanceof VehicleUpdates updates) {
            updates.getAdded().forEach(vehicle -> move(vehicle, updates.getTime()));
            updates.getUpdated().forEach(vehicle -> move(vehicle, updates.getTime()));
            updates.getRemovedNames().forEach(medium()::leave);
        } else if (interaction instanceof RsuRegistration unit) {
            park(unit.getMapping().getName(), unit.getMapping().getPosition(), unit.getTime());
        } else if (interaction instanceof TrafficLightRegistration unit) {
            park(unit.getMapping().getName(), unit.getMapping().getPosition(), unit.getTime());
        } else if (interaction instanceof ChargingStationRegistration unit) {
            park(unit.getMapping().getName(), unit.getMapping().getPosition(), unit.getTime());
        }
        sending = interaction instanceof V2xMessageTransmission transmission ? transmission : null;
        sns.receiveInteraction(
                interaction instanceof AdHocCommunicationConfiguration radio ? withoutRadius(radio) : interaction);
        sns.advanceTime(interaction.getTime());
    }

    private void move(VehicleData vehicle, long nanos) {
        double fromNorth = Math.toRadians(Objects.requireNonNullElse(vehicle.getHeading(), 0.0));
        Vector3D direction = new Vector3D(StrictMath.sin(fromNorth), StrictMath.cos(fromNorth), 0);
        medium().move(
                        vehicle.getName(),
                        nanos,
                        vector(vehicle.getProjectedPosition()),
                        direction.scalarMultiply(vehicle.getHeading() == null ? 0 : Math.max(0, vehicle.getSpeed())));
    }

    private void park(String unit, GeoPoint position, long nanos) {
        medium().move(unit, nanos, vector(position.toCartesian()), Vector3D.ZERO);
    }

    private static Vector3D vector(CartesianPoint point) {
        return new Vector3D(point.getX(), point.getY(), point.getZ());
    }

    /** SNS offers a message to nobody beyond a radio's radius, although a frame may arrive there. */
    private Interaction withoutRadius(AdHocCommunicationConfiguration radio) {
        String unit = radio.getConfiguration().getNodeId();
        InterfaceConfiguration first = radio.getConfiguration().getConf0();
        if (first == null) {
            medium().switchOff(unit);
            return radio;
        }
        medium().switchOn(unit, first.getPower());
        InterfaceConfiguration unlimited = new InterfaceConfiguration.Builder(first.getChannel0())
                .ip(first.getIp())
                .subnet(first.getSubnet())
                .power(first.getPower())
                .radius(EVERYWHERE_METRES)
                .create();
        return new AdHocCommunicationConfiguration(
                radio.getTime(),
                new AdHocConfiguration.Builder(unit).addInterface(unlimited).create());
    }

    private Optional<V2xMessageReception> decide(V2xMessageReception reception) {
        V2xMessageTransmission frame = Objects.requireNonNull(sending, "SNS made a reception with no transmission");
        if (reception.getReceiverName().equals(frame.getSourceName())) {
            return Optional.of(reception); // SNS gives a geocast to its sender too, and that is no link.
        }
        if (!warnedOfHops && frame.getMessage().getRouting().getDestination().getTimeToLive() != 1) {
            warnedOfHops = true;
            log.warn("{} allows more than one hop, but with fading no message is forwarded", frame.getSourceName());
        }
        OptionalDouble dbm = medium().send(
                        frame.getSourceName(),
                        reception.getReceiverName(),
                        frame.getTime(),
                        frame.getMessage().getPayload().getEffectiveLength());
        dbm.ifPresent(level -> reception.getReceiverInformation().signalStrength((float) level));
        return dbm.isPresent() ? Optional.of(reception) : Optional.empty();
    }
}
