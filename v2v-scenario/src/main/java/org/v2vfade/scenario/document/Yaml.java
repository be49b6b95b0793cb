package org.v2vfade.scenario.document;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Origin;

/**
 * Turns YAML into a tree. The composer acts on no tag, so a document can never name a class. The limits apply while it
 * reads, so that an oversized document is refused before it fills the heap, and again with its aliases expanded.
 */
public final class Yaml {
    public static final int MAX_BYTES = 4 << 20;
    private static final int MAX_DEPTH = 32;
    private static final int MAX_ALIASES = 10_000;
    private static final int MAX_VALUES = 300_000;

    private final IntFunction<Origin> originOfLine;
    private final Problems problems;
    private int values;
    private long characters;

    private Yaml(IntFunction<Origin> originOfLine, Problems problems) {
        this.originOfLine = originOfLine;
        this.problems = problems;
    }

    /** Parses one document. A syntax error ends the reading; a doubled key is added to the problems. */
    public static Node parse(String text, IntFunction<Origin> originOfLine, Problems problems) {
        try {
            return new Yaml(originOfLine, problems).document(text);
        } catch (MarkedYamlEngineException e) {
            String context = e.getContext() == null || e.getContext().isEmpty()
                    ? ""
                    : " (" + e.getContext()
                            + e.getContextMark()
                                    .map(mark -> " from line " + (mark.getLine() + 1))
                                    .orElse("") + ")";
            throw new BadInputException(
                    originOfLine.apply(line(e.getProblemMark())), "not valid YAML: " + e.getProblem() + context);
        } catch (ReaderException e) {
            int line = 1
                    + (int) text.chars()
                            .limit(text.indexOf(e.getCodePoint()) + 1L)
                            .filter(c -> c == '\n')
                            .count();
            throw new BadInputException(
                    originOfLine.apply(line),
                    String.format("not valid YAML: it holds the character U+%04X", e.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new BadInputException(originOfLine.apply(1), "not valid YAML: " + e.getMessage());
        }
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0) + 1;
    }

    private static int index(Optional<Mark> mark) {
        return mark.map(Mark::getIndex).orElse(-1);
    }

    private Node document(String text) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(MAX_BYTES)
                .setMaxAliasesForCollections(MAX_ALIASES)
                .setBufferSize(1 << 16)
                .build();
        // JSON may be indented with tabs, and has no raw tab inside a string.
        StreamReader reader =
                new StreamReader(settings, text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text);
        Composer documents = new Composer(settings, new ParserImpl(settings, reader) {
            private int depth;
            private int count;

            @Override
            public Event next() {
                Event event = super.next();
                depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
                checkLimits(event.getStartMark(), depth - 1, count += event instanceof NodeEvent ? 1 : 0);
                return event;
            }
        });
        Node root = new Node.Scalar(originOfLine.apply(1), "");
        while (documents.hasNext()) {
            var next = documents.next();
            Node node = node(next, originOfLine.apply(line(next.getStartMark())), 0);
            if (!isEmpty(node) && !isEmpty(root)) {
                throw new BadInputException(node.origin(), "a second document starts here; a file holds one scenario");
            }
            root = isEmpty(node) ? root : node;
        }
        return root;
    }

    private static boolean isEmpty(Node node) {
        return node instanceof Node.Scalar scalar && scalar.text().isEmpty();
    }

    private void checkLimits(Optional<Mark> mark, int depth, int count) {
        if (depth > MAX_DEPTH || count > MAX_VALUES || characters > 2L * MAX_BYTES) {
            throw new BadInputException(
                    originOfLine.apply(line(mark)),
                    depth > MAX_DEPTH
                            ? "nesting is deeper than the limit of " + MAX_DEPTH + " levels"
                            : "more than the limit of "
                                    + (count > MAX_VALUES ? MAX_VALUES + " values" : (MAX_BYTES >> 19) + " MB of text")
                                    + ", with aliases expanded");
        }
    }

    private Node node(org.snakeyaml.engine.v2.nodes.Node yaml, Origin origin, int depth) {
        characters += yaml instanceof ScalarNode scalar ? scalar.getValue().length() : 0;
        checkLimits(yaml.getStartMark(), depth, ++values);
        if (yaml instanceof ScalarNode scalar) {
            // An escape can spell half a character, which no file could then hold.
            return new Node.Scalar(
                    origin,
                    scalar.getValue()
                            .replaceAll("\\p{Cs}", "\ufffd")
                            .replaceAll("[\\p{Zs}\\t]", " ")
                            .strip());
        }
        return yaml instanceof SequenceNode list
                ? new Node.Items(
                        origin,
                        list.getValue().stream()
                                .map(item -> node(item, originOfLine.apply(line(item.getStartMark())), depth + 1))
                                .toList())
                : fields((MappingNode) yaml, origin, depth + 1);
    }

    private Node fields(MappingNode mapping, Origin origin, int depth) {
        Map<String, Node> fields = new LinkedHashMap<>();
        String lastKey = "";
        int afterComma = -1;
        for (NodeTuple pair : mapping.getValue()) {
            Origin at = originOfLine.apply(line(pair.getKeyNode().getStartMark()));
            String written = node(pair.getKeyNode(), at, depth).flow();
            String key = written.toLowerCase(Locale.ROOT);
            Node value = node(pair.getValueNode(), at, depth);
            // Between braces, YAML ends a value at a decimal comma, and takes the rest for a key with no value.
            if (index(pair.getKeyNode().getStartMark()) == afterComma
                    && key.matches("\\d.*")
                    && isEmpty(value)
                    && fields.get(lastKey) instanceof Node.Scalar whole
                    && whole.text().matches("[-+−]?\\d+")) {
                fields.put(lastKey, new Node.Scalar(whole.origin(), whole.text() + "," + written));
                continue;
            }
            lastKey = key;
            afterComma = index(pair.getValueNode().getEndMark()) + 1;
            Node first = fields.putIfAbsent(key, value);
            if (first != null) {
                problems.add(
                        at,
                        "the key " + BadInputException.quote(key) + " is doubled; it is first given at "
                                + first.origin());
            }
        }
        return new Node.Mapping(origin, fields);
    }
}
