package org.v2vfade.study.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.v2vfade.sim.input.BadInputException;
import org.v2vfade.sim.input.Origin;

/**
 * Builds a tree from the YAML parser's events. No tag is acted on, so a document can never name a class; and the limits
 * apply while reading, so an oversized document is refused before it fills the heap.
 */
public final class Yaml {
    public static final int MAX_BYTES = 4 << 20;
    private static final int MAX_DEPTH = 32;
    private static final int MAX_ALIASES = 10_000;
    private static final int MAX_VALUES = 300_000;
    private static final Pattern SPACE = Pattern.compile("[\\p{Zs}\\t]");

    /** An escape can spell one, which no file could then hold. */
    private static final Pattern HALF_CHARACTER = Pattern.compile("\\p{Cs}");

    private record Anchored(Node node, int values, long characters, int height) {}

    private final Iterator<Event> events;
    private final IntFunction<Origin> originOfLine;
    private final Problems problems;
    private final Map<Anchor, Anchored> anchors = new HashMap<>();
    private int aliases;
    private int values;
    private long characters;
    private int deepest;

    private Yaml(String text, IntFunction<Origin> originOfLine, Problems problems) {
        // JSON may be indented with tabs, and has no raw tab inside a string.
        String yaml = text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text;
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(MAX_BYTES)
                .setBufferSize(1 << 16)
                .build();
        this.events = new ParserImpl(settings, new StreamReader(settings, yaml));
        this.originOfLine = originOfLine;
        this.problems = problems;
    }

    /** Parses one document. A syntax error ends the reading; a doubled key is added to the problems. */
    public static Node parse(String text, IntFunction<Origin> originOfLine, Problems problems) {
        try {
            return new Yaml(text, originOfLine, problems).document();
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

    private Origin origin(Event event) {
        return originOfLine.apply(line(event.getStartMark()));
    }

    private Node document() {
        Node root = null;
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent start
                    && !(event instanceof ScalarEvent scalar
                            && scalar.getValue().isEmpty())) {
                if (root != null) {
                    throw new BadInputException(
                            origin(event), "a second document starts here; a file holds one scenario");
                }
                root = node(start, origin(event), 0);
            }
        }
        return root == null ? new Node.Scalar(originOfLine.apply(1), "") : root;
    }

    private Node node(NodeEvent event, Origin origin, int depth) {
        if (event instanceof AliasEvent alias) {
            Anchored target = anchors.get(alias.getAlias());
            if (target == null) {
                throw new BadInputException(
                        origin,
                        "the alias *"
                                + BadInputException.shorten(alias.getAlias().toString(), 80, "...")
                                + " has no finished anchor before it");
            }
            aliases++;
            characters += target.characters();
            count(origin, target.values(), depth + target.height());
            return target.node();
        }
        int valuesBefore = values;
        long charactersBefore = characters;
        characters += event instanceof ScalarEvent scalar ? scalar.getValue().length() : 0;
        int deepestBefore = deepest;
        deepest = depth;
        count(origin, 1, depth);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = new Node.Scalar(
                    origin,
                    SPACE.matcher(HALF_CHARACTER.matcher(scalar.getValue()).replaceAll("\ufffd"))
                            .replaceAll(" ")
                            .strip());
        } else {
            node = event.getEventId() == Event.ID.SequenceStart ? items(origin, depth) : fields(origin, depth);
        }
        event.getAnchor()
                .ifPresent(anchor -> anchors.put(
                        anchor,
                        new Anchored(node, values - valuesBefore, characters - charactersBefore, deepest - depth)));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private void count(Origin origin, int more, int depth) {
        values += more;
        deepest = Math.max(deepest, depth);
        if (depth > MAX_DEPTH) {
            throw new BadInputException(origin, "nesting is deeper than the limit of " + MAX_DEPTH + " levels");
        }
        if (aliases > MAX_ALIASES) {
            throw new BadInputException(origin, "more than the limit of " + MAX_ALIASES + " aliases");
        }
        if (characters > 2L * MAX_BYTES) {
            throw new BadInputException(
                    origin, "more than the limit of " + (MAX_BYTES >> 19) + " MB of text, with aliases expanded");
        }
        if (values > MAX_VALUES) {
            throw new BadInputException(
                    origin, "more than the limit of " + MAX_VALUES + " values, with aliases expanded");
        }
    }

    private Node items(Origin origin, int depth) {
        List<Node> items = new ArrayList<>();
        while (events.next() instanceof NodeEvent item) {
            items.add(node(item, origin(item), depth + 1));
        }
        return new Node.Items(origin, List.copyOf(items));
    }

    private Node fields(Origin origin, int depth) {
        Map<String, Node> fields = new LinkedHashMap<>();
        String lastKey = "";
        int afterComma = -1;
        while (events.next() instanceof NodeEvent keyEvent) {
            Origin at = origin(keyEvent);
            String key = node(keyEvent, at, depth + 1).flow().toLowerCase(Locale.ROOT);
            NodeEvent valueEvent = (NodeEvent) events.next();
            Node value = node(valueEvent, at, depth + 1);
            // Between braces, YAML ends a value at a decimal comma, and takes the rest for a key with no value.
            if (index(keyEvent.getStartMark()) == afterComma
                    && keyEvent instanceof ScalarEvent rest
                    && key.matches("\\d.*")
                    && value.flow().isEmpty()
                    && fields.get(lastKey) instanceof Node.Scalar whole
                    && whole.text().matches("[-+−]?\\d+")) {
                fields.put(lastKey, new Node.Scalar(whole.origin(), whole.text() + "," + rest.getValue()));
                continue;
            }
            lastKey = key;
            afterComma = index(valueEvent.getEndMark()) + 1;
            Node first = fields.putIfAbsent(key, value);
            if (first != null) {
                problems.add(
                        at,
                        "the key " + BadInputException.quote(key) + " is doubled; it is first given at "
                                + first.origin());
            }
        }
        if (fields.get("<<") instanceof Node.Mapping merged) {
            fields.remove("<<");
            merged.fields().forEach(fields::putIfAbsent);
        }
        return new Node.Mapping(origin, fields);
    }
}
