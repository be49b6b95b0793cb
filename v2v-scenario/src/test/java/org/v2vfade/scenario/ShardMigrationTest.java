package org.v2vfade.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Parameter;
import org.v2vfade.scenario.document.Json;

/** What no recorded shard has. The expected defaults are those that docs/scenarios.md gave in version 0.2.0. */
class ShardMigrationTest {
    @TempDir
    Path folder;

    private static final class Rician implements ChannelProvider {
        private static final Parameter<Double> K = Parameter.powerRatio("k", "The line of sight", 7, 100);

        @Override
        public String name() {
            return "rician";
        }

        @Override
        public String description() {
            return "A user's own.";
        }

        @Override
        public int apiVersion() {
            return API_VERSION;
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(K);
        }

        @Override
        public ChannelModel create(ChannelSettings settings) {
            return (query, gain) -> gain.set(1, 0);
        }
    }

    private static StudyInput input(String scenario) {
        return new StudyInput(ScenarioText.of(scenario), List.of(), List.of(), List.of(new Rician()));
    }

    @Test
    void aUsersModelKeepsItsOwnDefaultUnderAProfileWithNoLineOfSight() {
        String scenario = "channel: rician\nmultipath: highway-nlos\nradio: {error-model: ofdm}\nlink: {}";
        try (PastStudy study = ShardMigration.read(input(scenario), Map.of(), 4)) {
            assertThat(study.plan().points().get(0).channelKeys()).containsEntry("k", "7");
        }
    }

    @Test
    void theScenarioOfATangledSweepGivesTheSamePointsToday() {
        String scenario = """
                channel: none
                radio: {error-model: threshold, threshold: 1 dB}
                network: {highway: {vehicles: 2}}
                sweep:
                  channel.model: [cascaded-d, nakagami, double-ring]
                  network.mac: [ideal, edca]
                  seed: [1, 2]
                  network.path-loss: [two-ray, highway]
                """;
        try (PastStudy study = ShardMigration.read(input(scenario), Map.of(), 4);
                Plan again = input(Json.of(study.plan().resolved())).read()) {
            assertThat(study.plan().sweptKeys())
                    .containsExactly("channel.model", "network.mac", "seed", "network.path-loss");
            assertThat(study.plan().points().get(6).labels()).containsExactly("cascaded-d", "edca", "2", "two-ray");
            assertThat(study.plan().settings().get(6).toString())
                    .contains("lock-threshold=4 dB", "antenna-height=1.5 m");
            assertThat(again.settings())
                    .containsExactlyInAnyOrderElementsOf(study.plan().settings());
        }
    }

    @Test
    void aRefusedErrorTableCostsTheTheory() throws IOException {
        Path table = Files.writeString(folder.resolve("unpacked.csv"), "no header");
        String scenario = "channel: cascaded-b\nradio: {error-model: table, error-table: own.csv}\nlink: {}";
        try (PastStudy study = ShardMigration.read(input(scenario), Map.of("own.csv", table), 4)) {
            assertThat(study.theory(0)).isNaN();
            assertThat(study.plan().warnings()).singleElement().asString().contains("(own.csv:1: an error table needs");
        }
    }
}
