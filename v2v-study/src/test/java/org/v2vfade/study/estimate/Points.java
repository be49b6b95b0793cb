package org.v2vfade.study.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Gain;
import org.v2vfade.api.Query;
import org.v2vfade.scenario.Assignment;
import org.v2vfade.scenario.ScenarioText;
import org.v2vfade.scenario.StudyInput;
import org.v2vfade.scenario.SweepPoint;

/** Sweep points of 10 s with two replications, a threshold of 7 dB, and a gain of 1 that the model calls constant. */
final class Points {
    ChannelModel model = new Constant();
    boolean timeCorrelated = true;

    private final List<Assignment> assignments = new ArrayList<>();

    /** Sets a key for the points that follow. */
    Points set(String assignment) {
        assignments.add(Assignment.ofOption(assignment));
        return this;
    }

    /** Makes the model one that says nothing of its gain, so that it may fade. */
    Points fading() {
        model = (query, gain) -> gain.set(1, 0);
        return this;
    }

    /** A link whose transmitter drives at 30 m/s. */
    SweepPoint link(double rxSpeed) {
        return of("link: {tx-speed: 30 m/s, rx-speed: %s m/s}".formatted(rxSpeed));
    }

    /** Vehicles that drive side by side at some places along a line. */
    SweepPoint row(String networkKeys, double speed, int... places) {
        String simple = (networkKeys.contains("mac") ? "" : ", mac: ideal")
                + (networkKeys.contains("path-loss") ? "" : ", path-loss: free-space") + ", shadowing: false";
        return of(IntStream.of(places)
                .mapToObj(x -> "{position: [%d m, 0 m], speed: %s m/s, heading: 0 deg}".formatted(x, speed))
                .collect(Collectors.joining(", ", "network: {" + networkKeys + simple + ", vehicles: [", "]}")));
    }

    SweepPoint of(String topology) {
        String text =
                "channel: own\nreplications: 2\nradio: {error-model: threshold}\ntraffic: {jitter: 0 s}\n" + topology;
        return new StudyInput(ScenarioText.of(text), assignments, List.of(), List.of(new Own(timeCorrelated, model)))
                .read()
                .points()
                .get(0);
    }

    /** A model that promises never to change, whatever its subclass does. */
    static class Constant implements ChannelModel {
        @Override
        public void gain(Query query, Gain result) {
            result.set(1, 0);
        }

        @Override
        public double maxDopplerHz(Query query) {
            return 0;
        }

        @Override
        public boolean ergodic() {
            return true;
        }
    }

    private record Own(boolean timeCorrelated, ChannelModel model) implements ChannelProvider {
        @Override
        public String name() {
            return "own";
        }

        @Override
        public String description() {
            return "A test's model.";
        }

        @Override
        public int apiVersion() {
            return API_VERSION;
        }

        @Override
        public ChannelModel create(ChannelSettings settings) {
            return model;
        }
    }
}
