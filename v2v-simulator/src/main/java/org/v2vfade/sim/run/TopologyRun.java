package org.v2vfade.sim.run;

import java.util.function.LongConsumer;
import org.v2vfade.sim.metrics.Recorder;

/** What one kind of topology does in a replication. */
interface TopologyRun extends CloseUpRecorder.View {
    /** Runs every event, and tells the clock the time now and then. */
    void run(Recorder recorder, LongConsumer clock);
}
