package play;

import org.car2x.veins.base.connectionManager.ConnectionManager;
import org.car2x.veins.base.modules.BaseMobility;
import org.car2x.veins.base.modules.BaseWorldUtility;
import org.car2x.veins.base.modules.IBaseApplLayer;
import org.car2x.veins.modules.obstacle.ObstacleControl;
import org.car2x.veins.modules.obstacle.VehicleObstacleControl;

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

// A vehicle with no radio, which stands across the road at x = 240 m.
simple Lorry extends BaseMobility
{
    @class(play::Lorry);
    double height @unit(m);
    x = 240;
    y = 450;
    z = 0;
}

module LorryPark
{
    submodules:
        lorry: Lorry;
}

network Play
{
    parameters:
        bool withLorry = default(false);
    submodules:
        world: BaseWorldUtility;
        connectionManager: ConnectionManager;
        obstacles: ObstacleControl;
        vehicleObstacles: VehicleObstacleControl;
        park: LorryPark if withLorry;
        player: Player;
    connections allowunconnected:
}
