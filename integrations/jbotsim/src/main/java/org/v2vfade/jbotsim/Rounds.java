package org.v2vfade.jbotsim;

import io.jbotsim.core.ClockManager;
import io.jbotsim.core.Topology;

/** Runs a topology with no window and no timer: as fast as it can, on the caller's thread. */
public final class Rounds {
    private Rounds() {}

    /** A clock that never ticks by itself. JBotSim makes it by reflection, which is why it is public. */
    public static final class ManualClock extends io.jbotsim.core.Clock {
        private static final ThreadLocal<ClockManager> STARTED = new ThreadLocal<>();

        private int timeUnit;

        /**
         * For JBotSim's use.
         *
         * @param manager the topology's
         */
        public ManualClock(ClockManager manager) {
            super(manager);
        }

        @Override
        public int getTimeUnit() {
            return timeUnit;
        }

        @Override
        public void setTimeUnit(int timeUnit) {
            this.timeUnit = timeUnit;
        }

        @Override
        public boolean isRunning() {
            return true;
        }

        @Override
        public void start() {
            STARTED.set(manager);
        }

        @Override
        public void pause() {}

        @Override
        public void resume() {}
    }

    /**
     * Starts a topology and runs it.
     *
     * @param topology one that has not been started
     * @param rounds how many
     */
    public static void run(Topology topology, int rounds) {
        if (topology.isStarted()) {
            throw new IllegalStateException("the topology has been started already");
        }
        topology.setClockModel(ManualClock.class);
        topology.start();
        ClockManager manager = ManualClock.STARTED.get();
        ManualClock.STARTED.remove();
        for (int round = 0; round < rounds; round++) {
            manager.onClock();
        }
    }
}
