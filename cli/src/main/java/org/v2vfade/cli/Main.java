package org.v2vfade.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import org.v2vfade.cli.command.CheckCommand;
import org.v2vfade.cli.command.GainsCommand;
import org.v2vfade.cli.command.MeasurementsCommand;
import org.v2vfade.cli.command.MergeCommand;
import org.v2vfade.cli.command.ModelsCommand;
import org.v2vfade.cli.command.PaperCommand;
import org.v2vfade.cli.command.RunCommand;
import org.v2vfade.cli.command.TheoryCommand;
import org.v2vfade.cli.command.ValidateCommand;
import org.v2vfade.study.StudyException;
import org.v2vfade.study.files.Version;
import org.v2vfade.study.run.Failure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point: picks the command, and turns failures into one message and an exit code. */
@Command(
        name = "v2vfade",
        description = "Cascaded Rayleigh fading for vehicle-to-vehicle links.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            RunCommand.class,
            CheckCommand.class,
            MergeCommand.class,
            GainsCommand.class,
            ModelsCommand.class,
            TheoryCommand.class,
            ValidateCommand.class,
            PaperCommand.class,
            MeasurementsCommand.class
        },
        footer = {
            "",
            "Start with:  v2vfade run sample-scenarios/crossing.yaml",
            "Exit codes:  0 success, 2 bad input, 1 anything else"
        })
public final class Main {

    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private boolean verbose;

    @Option(
            names = {"-v", "--verbose"},
            scope = CommandLine.ScopeType.INHERIT,
            description = "Log details to standard error.")
    void setVerbose(boolean on) {
        verbose |= on;
        // The Spark build logs through Spark's Log4j, which reads this property, and has no Logback.
        if (on) {
            System.setProperty("v2vfade.log", "info");
        }
        if (on && LoggerFactory.getILoggerFactory().getClass().getName().startsWith("ch.qos.logback")) {
            Logging.beVerbose();
        }
    }

    public static void main(String[] args) {
        // Charts need no display, and a broken one must not stop them.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        System.exit(execute(writer(System.out), writer(System.err), args));
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }

    /** Runs one command, and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main();
        CommandLine line = new CommandLine(main);
        line.setOut(out).setErr(err).setExpandAtFiles(false);
        line.getCommandSpec().version("v2vfade " + Version.TEXT);
        line.setExecutionExceptionHandler((e, command, parsed) -> main.report(e, err));
        try {
            int code = line.execute(args);
            if (code == 0 && out.checkError()) {
                err.println("error: cannot write to standard output");
                return FAILED;
            }
            return code;
        } catch (OutOfMemoryError e) {
            err.println("error: out of memory. Use fewer --threads, or a larger heap such as JAVA_OPTS=-Xmx4g");
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private int report(Exception e, PrintWriter err) {
        Optional<Failure> known =
                Failure.of(e instanceof StudyException && e.getCause() instanceof Exception cause ? cause : e);
        boolean badInput = known.filter(Failure::badInput).isPresent();
        String message = known.map(Failure::message).orElse(e + (verbose ? "" : " (-v shows where)"));
        Failure.lines(message).forEach(line -> err.println("error: " + line));
        if (verbose && !badInput) {
            e.printStackTrace(err);
        }
        return badInput ? BAD_INPUT : FAILED;
    }
}
