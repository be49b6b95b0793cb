package org.v2vfade.fading.provider;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;
import org.slf4j.spi.SLF4JServiceProvider;

/** The plugin's logger. SLF4J complains on standard error if it has no back end, so it is then left alone. */
final class Log {
    static final Logger LOGGER = hasBackEnd() ? LoggerFactory.getLogger(CascadedProvider.class) : NOPLogger.NOP_LOGGER;

    private Log() {}

    private static boolean hasBackEnd() {
        try {
            return System.getProperty("slf4j.provider") != null
                    || ServiceLoader.load(SLF4JServiceProvider.class, LoggerFactory.class.getClassLoader()).stream()
                            .findAny()
                            .isPresent();
        } catch (NoClassDefFoundError | ServiceConfigurationError e) {
            // A host's SLF4J 1 finds its back end in another way.
            return true;
        }
    }
}
