package org.v2vfade.mosaic;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Parameter;
import org.v2vfade.api.ProviderException;
import org.v2vfade.sim.ofdm.DelayProfile;
import org.v2vfade.sim.ofdm.Estimator;
import org.v2vfade.sim.ofdm.MultipathModel;
import org.v2vfade.sim.ofdm.ReceiverModel;
import org.v2vfade.sim.radio.ErrorModel;
import org.v2vfade.sim.radio.PathLoss;
import org.v2vfade.sim.radio.Rate;

/** The file {@code v2vfade.json}. Without one, every setting has its default. */
class Settings {
    private static final List<String> KEYS = List.of(
            "model",
            "parameters",
            "carrierHz",
            "txPowerDbm",
            "noiseDbm",
            "rateMbps",
            "errorModel",
            "receiver",
            "multipath",
            "overheadBytes",
            "pathLoss",
            "exponent",
            "antennaHeightMetres");
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private final Path file;
    private final Map<String, String> values = new HashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();
    private final Map<String, String> parameters = new LinkedHashMap<>();

    Settings(Path file) {
        this.file = file;
        if (!Files.exists(file)) {
            return;
        }
        try (JsonParser json = JSON.createParser(Files.newInputStream(file))) {
            json.nextToken();
            read(json, values);
            if (json.nextToken() != null) {
                throw problem(json, "there is text after the closing brace");
            }
        } catch (JsonProcessingException e) {
            throw new SettingsException(
                    file, e.getLocation() == null ? 1 : e.getLocation().getLineNr(), e.getOriginalMessage());
        } catch (IOException e) {
            throw SettingsException.unreadable(file, e);
        }
    }

    private void read(JsonParser json, Map<String, String> into) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw problem(json, "expected names and values in braces");
        }
        boolean top = json.getParsingContext().getParent().inRoot();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            if (top && !KEYS.contains(key)) {
                throw problem(
                        json,
                        "unknown key " + SettingsException.quote(key) + "; the keys are " + String.join(", ", KEYS));
            }
            lines.putIfAbsent(key, json.currentTokenLocation().getLineNr());
            json.nextToken();
            if (top && key.equals("parameters")) {
                read(json, parameters);
            } else {
                into.put(key, text(json));
            }
        }
    }

    /** A value, or a list of them, as providers take it. */
    private String text(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            throw problem(json, "expected a value or a list");
        }
        if (json.currentToken() != JsonToken.START_ARRAY) {
            return json.getText();
        }
        Stream.Builder<String> items = Stream.builder();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.add(text(json));
        }
        return items.build().toList().toString();
    }

    private SettingsException problem(JsonParser json, String cause) {
        return new SettingsException(file, json.currentTokenLocation().getLineNr(), cause);
    }

    private <T> T at(String key, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException | ProviderException e) {
            throw new SettingsException(file, lines.getOrDefault(key, 1), key + ": " + e.getMessage());
        }
    }

    private double number(String key, double fallback, double min, double max) {
        Parameter<Double> number = Parameter.number("it", key, fallback, min, max);
        return at(key, () -> number.parse(values.getOrDefault(key, number.defaultText())));
    }

    MultipathModel model(long seed) {
        String name = values.getOrDefault("model", "cascaded-d");
        ChannelProviders providers = at("model", ChannelProviders::load);
        ChannelProvider provider = at("model", () -> providers.get(name));
        String multipath = word(
                "multipath",
                Stream.concat(Stream.of("flat"), DelayProfile.names().stream()).toList());
        DelayProfile profile = multipath.equals("flat") ? DelayProfile.FLAT : DelayProfile.named(multipath);
        return at(
                "parameters",
                () -> new MultipathModel(
                        provider,
                        ChannelSettings.of(provider, parameters, carrierHz(), seed),
                        profile,
                        providers::get));
    }

    /** For each size of frame. */
    IntFunction<ReceiverModel> receiver() {
        Rate rate = rate();
        String model = word("errorModel", List.of("ofdm-fast", "ofdm", "nist"));
        if (model.equals("nist")) {
            for (String key : List.of("receiver", "multipath")) {
                if (values.containsKey(key)) {
                    throw new SettingsException(
                            file, lines.getOrDefault(key, 1), key + " needs the errorModel ofdm-fast or ofdm");
                }
            }
            return bytes -> ReceiverModel.table(ErrorModel.nist(rate, bytes), rate.airtimeNanos(bytes), false);
        }
        Estimator estimator = Estimator.valueOf(
                word("receiver", List.of("tracking", "pilot", "ideal")).toUpperCase(Locale.ROOT));
        return bytes -> model.equals("ofdm")
                ? ReceiverModel.ofdm(rate, bytes, estimator)
                : ReceiverModel.ofdmFast(rate, bytes, estimator);
    }

    /** The first word is the default. */
    private String word(String key, List<String> words) {
        String word = values.getOrDefault(key, words.get(0));
        if (!words.contains(word)) {
            throw new SettingsException(
                    file,
                    lines.getOrDefault(key, 1),
                    key + ": it must be one of " + String.join(", ", words) + ", not " + SettingsException.quote(word));
        }
        return word;
    }

    private double carrierHz() {
        return number("carrierHz", 5.9e9, 1e6, 1e12);
    }

    double txPowerDbm() {
        return number("txPowerDbm", 23, -100, 100);
    }

    double noiseDbm() {
        return number("noiseDbm", -95, -200, 0);
    }

    /** The MAC and LLC headers and the checksum, which MOSAIC's payloads leave out. */
    int overheadBytes() {
        Parameter<Integer> bytes = Parameter.integer("it", "overheadBytes", 38, 0, 1000);
        return at("overheadBytes", () -> bytes.parse(values.getOrDefault("overheadBytes", bytes.defaultText())));
    }

    Rate rate() {
        double bitsPerSecond = 1e6 * number("rateMbps", 6, 3, 27);
        return at(
                "rateMbps",
                () -> Stream.of(Rate.values())
                        .filter(rate -> rate.bitsPerSecond() == bitsPerSecond)
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("it must be 3, 4.5, 6, 9, 12, 18, 24 or 27")));
    }

    private String pathLossName() {
        return values.getOrDefault("pathLoss", "free-space");
    }

    boolean blocked() {
        return pathLossName().equals("urban-nlos");
    }

    PathLoss pathLoss() {
        onlyFor("log-distance", "exponent");
        onlyFor("two-ray", "antennaHeightMetres");
        return at("pathLoss", () -> switch (pathLossName()) {
            case "free-space" -> PathLoss.freeSpace(carrierHz());
            case "log-distance" -> PathLoss.logDistance(carrierHz(), number("exponent", 3, 1, 10));
            case "two-ray" -> PathLoss.twoRay(carrierHz(), number("antennaHeightMetres", 1.5, 0.1, 100));
            case "highway-los" -> PathLoss.highwayLos(carrierHz());
            case "urban-los" -> PathLoss.urbanLos(carrierHz());
            case "urban-nlos" -> PathLoss.urbanNlos(carrierHz());
            default ->
                throw new IllegalArgumentException(
                        "it must be free-space, log-distance, two-ray, highway-los, urban-los or urban-nlos, not "
                                + SettingsException.quote(pathLossName()));
        });
    }

    private void onlyFor(String pathLoss, String key) {
        if (values.containsKey(key) && !pathLossName().equals(pathLoss)) {
            throw new SettingsException(file, lines.getOrDefault(key, 1), key + " needs the pathLoss " + pathLoss);
        }
    }
}
