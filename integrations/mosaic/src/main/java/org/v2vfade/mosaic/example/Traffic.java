package org.v2vfade.mosaic.example;

import java.net.Inet4Address;
import java.util.List;
import org.eclipse.mosaic.interactions.communication.AdHocCommunicationConfiguration;
import org.eclipse.mosaic.interactions.communication.V2xMessageTransmission;
import org.eclipse.mosaic.interactions.traffic.VehicleUpdates;
import org.eclipse.mosaic.lib.enums.AdHocChannel;
import org.eclipse.mosaic.lib.enums.DriveDirection;
import org.eclipse.mosaic.lib.geo.CartesianPoint;
import org.eclipse.mosaic.lib.objects.addressing.AdHocMessageRoutingBuilder;
import org.eclipse.mosaic.lib.objects.addressing.IpResolver;
import org.eclipse.mosaic.lib.objects.communication.AdHocConfiguration;
import org.eclipse.mosaic.lib.objects.communication.InterfaceConfiguration;
import org.eclipse.mosaic.lib.objects.v2x.GenericV2xMessage;
import org.eclipse.mosaic.lib.objects.v2x.MessageRouting;
import org.eclipse.mosaic.lib.objects.vehicle.VehicleData;
import org.eclipse.mosaic.rti.api.AbstractFederateAmbassador;
import org.eclipse.mosaic.rti.api.IllegalValueException;
import org.eclipse.mosaic.rti.api.Interaction;
import org.eclipse.mosaic.rti.api.InternalFederateException;
import org.eclipse.mosaic.rti.api.parameters.AmbassadorParameter;

/** A federate that moves vehicles and sends their messages, as the traffic and application simulators would. */
public abstract class Traffic extends AbstractFederateAmbassador {
    protected Traffic(AmbassadorParameter parameter) {
        super(parameter);
    }

    protected final void wakeAt(long nanos) throws InternalFederateException {
        try {
            rti.requestAdvanceTime(nanos);
        } catch (IllegalValueException e) {
            throw new InternalFederateException(e);
        }
    }

    protected final void publish(Interaction interaction) throws InternalFederateException {
        try {
            rti.triggerInteraction(interaction);
        } catch (IllegalValueException e) {
            throw new InternalFederateException(e);
        }
    }

    /** A negative power in milliwatts leaves it to the network simulator. */
    protected final void switchOn(long nanos, String vehicle, double milliwatts) throws InternalFederateException {
        Inet4Address address = IpResolver.getSingleton().registerHost("veh_0");
        InterfaceConfiguration radio = new InterfaceConfiguration.Builder(AdHocChannel.CCH)
                .ip(address)
                .subnet(IpResolver.getSingleton().getNetMask())
                .power(milliwatts)
                .create();
        publish(new AdHocCommunicationConfiguration(
                nanos,
                new AdHocConfiguration.Builder(vehicle).addInterface(radio).create()));
    }

    protected final void move(long nanos, String vehicle, double x, double y, double vx, double vy)
            throws InternalFederateException {
        CartesianPoint position = CartesianPoint.xy(x, y);
        VehicleData data = new VehicleData.Builder(nanos, vehicle)
                .position(position.toGeo(), position)
                .movement(Math.hypot(vx, vy), 0, 0)
                .orientation(DriveDirection.FORWARD, Math.toDegrees(Math.atan2(vx, vy)), 0)
                .create();
        publish(new VehicleUpdates(nanos, List.of(), List.of(data), List.of()));
    }

    /** With the headers, the frame has 300 bytes. */
    protected final void broadcast(long nanos, String vehicle) throws InternalFederateException {
        IpResolver.getSingleton().registerHost(vehicle);
        MessageRouting routing = new AdHocMessageRoutingBuilder(vehicle, null)
                .channel(AdHocChannel.CCH)
                .singlehop()
                .broadcast()
                .topological()
                .build();
        publish(new V2xMessageTransmission(nanos, new GenericV2xMessage(routing, 262)));
    }

    @Override
    public final boolean isTimeConstrained() {
        return true;
    }

    @Override
    public final boolean isTimeRegulating() {
        return true;
    }
}
