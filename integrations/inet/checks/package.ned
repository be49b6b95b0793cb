package play;

import inet.mobility.base.MovingMobilityBase;
import inet.physicallayer.**.IRadio;
import inet.physicallayer.**.IRadioMedium;
import inet.environment.common.PhysicalEnvironment;

simple Mobility extends MovingMobilityBase
{
    @class(play::Mobility);
    bool smooth;
    updateInterval = 0s;
}

simple Application
{
    parameters:
        @class(play::Application);
    gates:
        input in;
        output out;
}

module Car
{
    parameters:
        @networkNode;
    gates:
        input radioIn @directIn;
    submodules:
        mobility: Mobility;
        application: Application;
        radio: <"Ieee80211ScalarRadio"> like IRadio;
    connections allowunconnected:
        application.out --> radio.upperLayerIn;
        radio.upperLayerOut --> application.in;
        radioIn --> radio.radioIn;
}

simple Player
{
    @class(play::Player);
    string script;
    string vehicleType = "play.Car";
}

network Play
{
    submodules:
        physicalEnvironment: PhysicalEnvironment;
        radioMedium: <default("Ieee80211ScalarRadioMedium")> like IRadioMedium;
        player: Player;
}
