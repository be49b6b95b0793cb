package org.v2vfade.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import ch.qos.logback.core.status.NopStatusListener;
import java.util.Locale;
import org.slf4j.LoggerFactory;

/** Sends logs to standard error. Set up in code, since parsing an XML file would slow every start. */
public final class Logging extends ContextAwareBase implements Configurator {
    static void beVerbose() {
        if (LoggerFactory.getLogger("org.v2vfade") instanceof ch.qos.logback.classic.Logger logger) {
            logger.setLevel(Level.DEBUG);
        }
    }

    @Override
    public ExecutionStatus configure(LoggerContext context) {
        // With no listener, Logback gets ready to print its own status, and loads the time zones for it.
        context.getStatusManager().add(new NopStatusListener());
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                System.err.println(
                        event.getLevel().toString().toLowerCase(Locale.ROOT) + ": " + event.getFormattedMessage());
            }
        };
        appender.setContext(context);
        appender.start();
        ch.qos.logback.classic.Logger root = context.getLogger(org.slf4j.Logger.ROOT_LOGGER_NAME);
        root.setLevel(Level.WARN);
        root.addAppender(appender);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }
}
