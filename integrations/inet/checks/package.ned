package play;

import inet.mobility.base.MovingMobilityBase;
import inet.physicallayer.**.FreeSpacePathLoss;
import inet.physicallayer.**.IRadio;
import inet.physicallayer.**.IRadioMedium;
import inet.environment.common.PhysicalEnvironment;

simple Mobility extends MovingMobilityBase
{
    @class(play::Mobility);
    bool smooth;
    updateInterval = 0s;
}

simple SilentMobility extends Mobility
{
    @class(play::SilentMobility);
    string mobilityModule = "^.mobility";
}

simple LinkClassifier
{
    @class(artery::gemv2::LinkClassifier);
    string linkClass;
}

module ClassifyingPathLoss extends FreeSpacePathLoss
{
    parameters:
        @class(play::ClassifyingPathLoss);
    submodules:
        classifier: LinkClassifier;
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
        bool withAntennaMobility = default(false);
    gates:
        input radioIn @directIn;
    submodules:
        mobility: Mobility;
        antennaMobility: SilentMobility if withAntennaMobility;
        application: Application;
        radio: <default("Ieee80211ScalarRadio")> like IRadio;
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

// INET 3 names the path loss in a parameter, so each line has an effect in only one generation.
network PlayWithPathLoss extends Play
{
    *.pathLoss.typename = default("BreakpointPathLoss");
    *.pathLossType = default("BreakpointPathLoss");
}

network PlayWithInheritedPathLoss extends PlayWithPathLoss
{
}

network PlayWithSystemLoss extends Play
{
    *.pathLoss.systemLoss = 3dB;
}
