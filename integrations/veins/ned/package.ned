package org.v2vfade.veins;

import org.car2x.veins.modules.mac.ieee80211p.Mac1609_4;
import org.car2x.veins.modules.nic.INic80211p;
import org.car2x.veins.modules.phy.PhyLayer80211p;

// Veins's physical layer, with the analogue model CascadedFading added to those that config.xml may name.
simple FadingPhyLayer80211p extends PhyLayer80211p
{
    @class(v2vfade::FadingPhyLayer80211p);
    @signal[v2vfadeSender](type=long);
    @signal[v2vfadeReceiver](type=long);
    @signal[v2vfadeGain](type=double);
    @signal[v2vfadePower](type=double);
    @statistic[v2vfadeSender](title="module id of the sending radio"; record=vector?; interpolationmode=none);
    @statistic[v2vfadeReceiver](title="module id of the receiving radio"; record=vector?; interpolationmode=none);
    @statistic[v2vfadeGain](title="fading gain"; unit=dB; record=vector?; interpolationmode=none);
    @statistic[v2vfadePower](title="fading gain as a power ratio"; record=vector?,histogram?; interpolationmode=none);
}

// Takes the place of Nic80211p. Its parts keep their names, so the settings in omnetpp.ini still apply.
module FadingNic80211p like INic80211p
{
    parameters:
        string connectionManagerName = default("connectionManager");
    gates:
        input radioIn;
        input upperLayerIn;
        input upperControlIn;
        output upperLayerOut;
        output upperControlOut;
    submodules:
        phy80211p: FadingPhyLayer80211p;
        mac1609_4: Mac1609_4;
    connections:
        // Down
        upperLayerIn --> mac1609_4.upperLayerIn;
        upperControlIn --> mac1609_4.upperControlIn;
        mac1609_4.lowerLayerOut --> phy80211p.upperLayerIn;
        mac1609_4.lowerControlOut --> phy80211p.upperControlIn;
        // Up
        radioIn --> phy80211p.radioIn;
        phy80211p.upperLayerOut --> mac1609_4.lowerLayerIn;
        phy80211p.upperControlOut --> mac1609_4.lowerControlIn;
        mac1609_4.upperLayerOut --> upperLayerOut;
        mac1609_4.upperControlOut --> upperControlOut;
}
