package org.v2vfade.benchmarks;

import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.v2vfade.api.BatchQuery;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProviders;

/** Each gain of Simulator D in a batch of 100 receivers, with the filling of the batch. */
public class BatchBenchmark extends Settings {
    private static final int RECEIVERS = 100;

    private final ChannelModel model = ChannelProviders.load().create("cascaded-d", Map.of(), 5.9e9, 1);
    private final BatchQuery batch = new BatchQuery();
    private long nanos;

    @Benchmark
    @OperationsPerInvocation(RECEIVERS)
    public double batch() {
        nanos = nanos < 10_000_000_000L ? nanos + 10_000 : 0;
        double metres = 5e-9 * nanos;
        batch.start(nanos).setId(RECEIVERS).setTravelledMetres(metres);
        for (int i = 0; i < RECEIVERS; i++) {
            batch.add(100 + i + metres, false, false).setId(2L * i + 1).setTravelledMetres(metres + i);
        }
        model.gains(batch);
        double sum = 0;
        for (int i = 0; i < RECEIVERS; i++) {
            sum += batch.gain(i).power();
        }
        return sum;
    }
}
