package play;

import org.car2x.veins.base.connectionManager.ConnectionManager;
import org.car2x.veins.base.modules.BaseWorldUtility;
import org.car2x.veins.base.modules.IBaseApplLayer;
import org.car2x.veins.modules.obstacle.ObstacleControl;

simple Application like IBaseApplLayer
{
    parameters:
        @class(play::Application);
        int headerLength @unit(bit) = 0bit;
    gates:
        input lowerLayerIn;
        input lowerControlIn;
        output lowerLayerOut;
        output lowerControlOut;
}

simple Player
{
    @class(play::Player);
    string script;
    string vehicleType = "org.car2x.veins.nodes.Car";
}

network Play
{
    submodules:
        world: BaseWorldUtility;
        connectionManager: ConnectionManager;
        obstacles: ObstacleControl;
        player: Player;
    connections allowunconnected:
}
