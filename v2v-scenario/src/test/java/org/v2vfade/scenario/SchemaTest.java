package org.v2vfade.scenario;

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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.scenario.document.Json;

class SchemaTest {
    private static final Path ROOT = Path.of(System.getProperty("v2vfade.root"));

    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    private final String text = Files.readString(ROOT.resolve("docs/scenario.schema.json"));
    private final JsonNode tree = new ObjectMapper().readTree(text);
    private final Schema schema =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(text);

    SchemaTest() throws IOException {}

    private JsonNode properties(String section) {
        return tree.at(section.isEmpty() ? "/properties" : "/definitions/" + section + "/properties");
    }

    /**
     * The default of each section/key in the docs' tables. A table's header names its sections, as in "Key under
     * `radio`", and a key may name one of them itself.
     */
    private static Map<String, String> keyTables() throws IOException {
        Map<String, String> defaults = new HashMap<>();
        List<String> sections = null;
        for (String line : (Files.readString(ROOT.resolve("docs/scenarios.md"))
                        + Files.readString(ROOT.resolve("docs/traces.md")))
                .lines()
                .toList()) {
            String[] cells = line.split("\\|");
            List<String> names = cells.length < 3
                    ? List.of()
                    : CODE.matcher(cells[1])
                            .results()
                            .map(name -> name.group(1))
                            .toList();
            if (!line.startsWith("|") || line.startsWith("| Key ")) {
                sections = !line.startsWith("|") ? null : names.isEmpty() ? List.of("") : names;
            } else if (sections != null) {
                for (String name : names) {
                    (name.contains(".")
                                    ? Stream.of(name.replace('.', '/'))
                                    : sections.stream().map(section -> section + "/" + name))
                            .forEach(key -> defaults.put(key, cells[2]));
                }
            }
        }
        return defaults;
    }

    @Test
    void theDocsGiveTheSchemasDefaults() throws IOException {
        keyTables().forEach((key, cell) -> {
            JsonNode value = properties(key.split("/")[0]).at("/" + key.split("/")[1] + "/default");
            if (!value.isMissingNode()) {
                assertThat(cell).as(key).contains("`" + value.asText() + "`");
            }
        });
    }

    @Test
    void theDocsHaveTheTablesKeys() throws IOException {
        assertThat(keyTables().keySet())
                .containsExactlyInAnyOrderElementsOf(Keys.TABLE.stream()
                        .flatMap(set -> set.keys().stream().map(key -> set.name() + "/" + key.name()))
                        .toList());
    }

    @Test
    void theSchemaIsMadeFromTheTable() throws IOException {
        String made = Json.of(Keys.jsonSchema(ChannelProviders.load().all().stream()
                .map(ChannelProvider::name)
                .toList()));
        if (Boolean.getBoolean("v2vfade.writeSchema")) {
            Files.writeString(ROOT.resolve("docs/scenario.schema.json"), made);
        }
        assertThat(Files.readString(ROOT.resolve("docs/scenario.schema.json")))
                .as("-Dv2vfade.writeSchema writes it anew")
                .isEqualTo(made);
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
        Plan plan = StudyInput.of(
                        Files.writeString(folder.resolve("s.yaml"), "channel: none\n" + setting), List.of(), List.of())
                .read();
        JsonNode resolved = new ObjectMapper().valueToTree(plan.resolved()).at("/" + path);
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
