package org.v2vfade.cli.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;

class SchemaTest {
    private static final Path ROOT = Path.of(System.getProperty("v2vfade.root"));

    private final String text = Files.readString(ROOT.resolve("docs/scenario.schema.json"));
    private final JsonNode tree = new ObjectMapper().readTree(text);
    private final Schema schema =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(text);

    SchemaTest() throws IOException {}

    private JsonNode properties(String section) {
        return tree.at(section.isEmpty() ? "/properties" : "/definitions/" + section + "/properties");
    }

    @Test
    void theSchemaAndTheDocsHaveTheReadersKeysAndModels() throws IOException {
        String docs =
                Files.readString(ROOT.resolve("docs/scenarios.md")) + Files.readString(ROOT.resolve("docs/traces.md"));
        Keys.BY_SECTION.forEach((section, keys) -> {
            assertThat(properties(section).fieldNames())
                    .toIterable()
                    .as(section)
                    .containsExactlyInAnyOrderElementsOf(keys);
            assertThat(docs).contains(keys);
        });
        assertThat(properties("path-loss").at("/model/enum").valueStream().map(JsonNode::asText))
                .isEqualTo(PathLossReader.ALL);
        assertThat(tree.at("/definitions/model/examples").valueStream().map(JsonNode::asText))
                .isEqualTo(ChannelProviders.load().all().stream()
                        .map(ChannelProvider::name)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "link | link: {}",
                "radio | link: {}",
                "traffic | link: {}",
                "network | network: {highway: {}, mac: edca}",
                "network/grid | network: {grid: {}}",
                "network/highway | network: {highway: {}}"
            })
    void theSchemasDefaultsAreTheReaders(String path, String setting, @TempDir Path folder) throws IOException {
        Study study = StudyReader.read(
                Files.writeString(folder.resolve("s.yaml"), "channel: none\n" + setting),
                List.of(),
                ChannelProviders.load());
        JsonNode resolved = new ObjectMapper().valueToTree(study.resolved()).at("/" + path);
        assertThat(properties(path.replace("network/", "")).properties().stream()
                        .filter(key -> key.getValue().has("default")
                                && resolved.has(key.getKey())
                                && !setting.contains(key.getKey())))
                .isNotEmpty()
                .allSatisfy(key -> assertThat(resolved.get(key.getKey()).asText())
                        .as(key.getKey())
                        .isEqualTo(key.getValue().get("default").asText()));
    }

    @Test
    void itAcceptsEverySampleAndFlagsMistakes() throws IOException {
        try (DirectoryStream<Path> samples = Files.newDirectoryStream(ROOT.resolve("sample-scenarios"), "*.yaml")) {
            for (Path sample : samples) {
                assertThat(schema.validate(Files.readString(sample), InputFormat.YAML))
                        .as(sample.toString())
                        .isEmpty();
            }
        }
        assertThat(List.of(
                        "link: {tx-speed: 50}",
                        "link: {tx-speed: 5 Hz}",
                        "link: {speed: 5 m/s}",
                        "network: {mac: csma}"))
                .allSatisfy(mistake ->
                        assertThat(schema.validate(mistake, InputFormat.YAML)).isNotEmpty());
    }
}
