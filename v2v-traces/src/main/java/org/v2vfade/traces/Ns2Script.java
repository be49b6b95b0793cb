package org.v2vfade.traces;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.traces.text.TextFiles;

/** The commands of an ns-2 movement or activity file. It is Tcl, but only what movement generators write is read. */
final class Ns2Script {
    // Possessive throughout, so that a long line fails at once.
    private static final Pattern COMMAND = Pattern.compile("(?i)(?:\\$ns_?+\\s++at\\s++(\\S++)\\s++[\"{]\\s*+)?+"
            + "\\\\?+\\$\\w++\\(\\s*+([^\\s()$]++)\\s*+\\)\\s++([^\"}]*+)([\"}])?+");
    /** What comes before a comment. SUMO's names, in a node's brackets, may hold a # too. */
    private static final Pattern CODE = Pattern.compile("(?:[^#(]++|\\([^) ]*+)*+");

    private static final Pattern IRRELEVANT = Pattern.compile("(?i)set\\s.*|.*\\$god_.*|puts\\s.*");
    private static final Pattern SIGNS = Pattern.compile("(?i)\\$node_?\\(|\\$ns_?\\s+at\\s|\\$ns_\\s|\\$god_");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** One command to a node. Its time is negative if it has none, and its words are in lower case. */
    interface Listener {
        void command(FieldParser fields, long nanos, String node, String[] words);
    }

    private Ns2Script() {}

    static boolean recognises(String head) {
        return SIGNS.matcher(head).find();
    }

    static void read(Path file, Listener listener) {
        long[] number = {0};
        FieldParser fields = new FieldParser(file, () -> number[0]);
        TextFiles.forEachLine(file, (line, at) -> {
            number[0] = at;
            Matcher code = CODE.matcher(line);
            for (String statement : (line.contains("#") && code.lookingAt() ? code.group() : line).split(";", -1)) {
                parse(statement.strip(), fields, listener);
            }
        });
    }

    private static void parse(String statement, FieldParser fields, Listener listener) {
        Matcher command = COMMAND.matcher(statement);
        if (command.matches() && (command.group(1) == null) == (command.group(4) == null)) {
            listener.command(
                    fields,
                    command.group(1) == null ? -1 : fields.nanos(command.group(1), 1),
                    NUMBER.matcher(command.group(2)).matches()
                            ? Integer.toString(Integer.parseInt(command.group(2)))
                            : command.group(2),
                    SPACES.split(command.group(3).strip().toLowerCase(Locale.ROOT), -1));
        } else if (!statement.isEmpty() && !IRRELEVANT.matcher(statement).matches()) {
            throw fields.bad(
                    "truncated, or not a command of an ns-2 movement file: " + BadInputException.quote(statement));
        }
    }
}
