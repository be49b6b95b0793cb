package org.v2vfade.veins.example;

import org.car2x.veins.base.connectionManager.ConnectionManager;
import org.car2x.veins.base.modules.BaseWorldUtility;
import org.car2x.veins.modules.world.annotations.AnnotationManager;
import org.car2x.veins.nodes.Car;

network Convoy
{
    submodules:
        world: BaseWorldUtility;
        annotations: AnnotationManager;
        connectionManager: ConnectionManager;
        node[11]: Car;
    connections allowunconnected:
}
