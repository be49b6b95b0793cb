package org.v2vfade.bridge;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.v2vfade.api.AntennaLayout;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelProviders;
import org.v2vfade.api.ChannelSettings;
import org.v2vfade.api.Endpoint;
import org.v2vfade.api.Gain;
import org.v2vfade.api.ProviderException;
import org.v2vfade.api.Query;

/**
 * One channel model, called through JNI. A query and its answer pass through shared memory, so that each costs one call
 * with no argument. No exception crosses over: a failure is a false result and a sentence in {@link #error()}.
 */
final class NativeChannel {
    // The layout of struct Exchange in bridge.cc, in which every field has 8 bytes.
    private static final int TIME = 0;
    private static final int TRANSMITTER = 8;
    private static final int RECEIVER = 72;
    private static final int PATH = 136;
    private static final int BLOCKED = 144;
    private static final int GAIN = 152;
    private static final int BEHIND_VEHICLE = 168;
    private static final int BEHIND_FIRST_ANTENNAS = 176;

    private static final Map<String, ChannelProviders> BY_CLASS_PATH = new ConcurrentHashMap<>();

    private final ByteBuffer exchange;
    private final Query query = new Query();
    private final Gain gain = new Gain();
    private ChannelModel model = (unused, result) -> {};
    private boolean fitsAntennas;
    private String name = "";
    private String error = "";

    NativeChannel(ByteBuffer exchange) {
        this.exchange = exchange.order(ByteOrder.nativeOrder());
    }

    /**
     * Text comes as UTF-8 bytes, since JNI's own strings have another encoding. The defaults have the form of the
     * parameters.
     */
    boolean open(
            byte[] modelName,
            byte[] parameters,
            byte[] classPath,
            double carrierHz,
            long seed,
            int tap,
            double dopplerHz,
            byte[] defaults) {
        try {
            name = new String(modelName, StandardCharsets.UTF_8);
            ChannelProvider provider = BY_CLASS_PATH
                    .computeIfAbsent(new String(classPath, StandardCharsets.UTF_8), NativeChannel::providers)
                    .get(name);
            ChannelSettings settings = ChannelSettings.of(
                            provider, parse(new String(parameters, StandardCharsets.UTF_8)), carrierHz, seed)
                    .withTap(tap, dopplerHz);
            for (Map.Entry<String, String> usual :
                    parse(new String(defaults, StandardCharsets.UTF_8)).entrySet()) {
                settings = settings.withDefault(usual.getKey(), usual.getValue());
            }
            model = provider.create(settings);
            return true;
        } catch (IllegalArgumentException | ProviderException e) {
            return fail(String.valueOf(e.getMessage()));
        } catch (RuntimeException | Error e) {
            return fail("channel model '" + name + "' could not be made: " + e);
        }
    }

    private static ChannelProviders providers(String classPath) {
        List<URL> jars = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            try {
                if (!entry.isEmpty()) {
                    jars.add(Path.of(entry).toRealPath().toUri().toURL());
                }
            } catch (IOException e) {
                throw new IllegalArgumentException("the class path names '" + entry + "', which does not exist", e);
            }
        }
        return ChannelProviders.load(
                new URLClassLoader(jars.toArray(URL[]::new), NativeChannel.class.getClassLoader()));
    }

    private static Map<String, String> parse(String parameters) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String pair : parameters.split(";", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2 && !pair.isBlank()) {
                throw new IllegalArgumentException(
                        "parameters are name=value, separated by semicolons, not '" + pair.strip() + "'");
            }
            if (parts.length == 2 && values.put(parts[0].strip(), parts[1].strip()) != null) {
                throw new IllegalArgumentException("the parameter '" + parts[0].strip() + "' is given twice");
            }
        }
        return values;
    }

    boolean gain() {
        query.setTimeNanos(exchange.getLong(TIME))
                .setPathMetres(exchange.getDouble(PATH))
                .setBlocked(exchange.getLong(BLOCKED) != 0)
                .setBlockedByVehicle(exchange.getLong(BEHIND_VEHICLE) != 0);
        read(TRANSMITTER, query.transmitter().setBehindMetres(exchange.getDouble(BEHIND_FIRST_ANTENNAS)));
        read(RECEIVER, query.receiver().setBehindMetres(exchange.getDouble(BEHIND_FIRST_ANTENNAS + 8)));
        gain.set(Double.NaN, Double.NaN);
        try {
            if (!fitsAntennas
                    && query.transmitter().behindMetres() + query.receiver().behindMetres() > 0) {
                model = AntennaLayout.fit(model);
                fitsAntennas = true;
            }
            model.gain(query, gain);
        } catch (RuntimeException | Error e) {
            return fail("channel model '" + name + "' threw " + e + " for the query: " + query);
        }
        exchange.putDouble(GAIN, gain.re()).putDouble(GAIN + 8, gain.im());
        return Double.isFinite(gain.power())
                || fail("channel model '" + name + "' returned " + gain + " for the query: " + query);
    }

    private void read(int at, Endpoint end) {
        end.setId(exchange.getLong(at))
                .setPosition(exchange.getDouble(at + 8), exchange.getDouble(at + 16), exchange.getDouble(at + 24))
                .setVelocity(exchange.getDouble(at + 32), exchange.getDouble(at + 40), exchange.getDouble(at + 48))
                .setTravelledMetres(exchange.getDouble(at + 56));
    }

    byte[] error() {
        return error.getBytes(StandardCharsets.UTF_8);
    }

    private boolean fail(String sentence) {
        error = sentence;
        return false;
    }
}
