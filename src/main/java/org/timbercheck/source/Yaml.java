package org.timbercheck.source;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML into {@link Node}s. It stops at the parser's tree, which keeps lines and anchors and builds no objects. */
public final class Yaml {
    private final Place file;
    private final Node.@Nullable Scalar cell;
    private final Problems problems = new Problems();
    private final Map<org.yaml.snakeyaml.nodes.Node, Anchored> anchored = new IdentityHashMap<>();
    private long nodes;

    /** What an anchor stands for is built once, and counted each time that it is used. */
    private record Anchored(Node node, long size) {}

    private Yaml(Place file, Node.@Nullable Scalar cell) {
        this.file = file;
        this.cell = cell;
    }

    public static Node parse(String text, String fileName) {
        // Text pasted from a mail or a web page often has no-break spaces, which YAML does not take for spaces.
        return new Yaml(new Place(fileName, 0), null).read(text.replace('\u00A0', ' '));
    }

    /** A list or a group written in the cell of a table. Its values take the cell's place and unit. */
    public static Node parse(Node.Scalar cell) {
        return new Yaml(cell.place(), cell).read(cell.text());
    }

    private Node read(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        options.setNestingDepthLimit(Limits.NESTING);
        options.setMaxAliasesForCollections(Limits.ALIASES);
        try {
            var root = new Composer(new ParserImpl(new StreamReader(text), options), new NullsOnly(), options)
                    .getSingleNode();
            Node tree = root == null ? new Node.Scalar("", file) : convert(root, 0);
            problems.stopIfAny();
            return tree;
        } catch (MarkedYAMLException e) {
            String started = e.getContextMark() == null
                    ? ""
                    : " in what starts on line " + (e.getContextMark().getLine() + 1);
            throw new BadInput(
                    place(e.getProblemMark()),
                    "This is not valid YAML: " + e.getProblem() + started
                            + ". Check the indentation (spaces, not tabs), brackets and quotes.");
        } catch (YAMLException | IllegalArgumentException e) {
            String cause = String.valueOf(e.getMessage());
            if (cause.contains("Nesting")) {
                throw tooDeep(file);
            }
            if (cause.contains("aliases")) {
                throw Limits.passed(file, Limits.ALIASES, "aliases (*name)", "Use defaults or a table instead.");
            }
            throw new BadInput(file, "This is not a YAML text file (" + e.getMessage() + "). Save it as plain text.");
        }
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, int depth) {
        Anchored known = anchored.get(node);
        long before = nodes;
        nodes += known == null ? 1 : known.size();
        if (nodes > Limits.VALUES) {
            throw Limits.passed(
                    file,
                    Limits.VALUES,
                    "values once its aliases (*name) are written out",
                    "Keep long lists in CSV tables.");
        }
        if (known != null) {
            return known.node();
        }
        Node built = build(node, depth);
        if (node.getAnchor() != null) {
            anchored.put(node, new Anchored(built, nodes - before));
        }
        return built;
    }

    private Node build(org.yaml.snakeyaml.nodes.Node node, int depth) {
        Place place = place(node.getStartMark());
        if (depth > Limits.NESTING) {
            throw tooDeep(place);
        }
        if (node instanceof ScalarNode scalar) {
            String text = Tag.NULL.equals(scalar.getTag()) ? "" : Names.trim(scalar.getValue());
            return new Node.Scalar(text, cell == null ? "" : cell.unit(), place);
        }
        if (node instanceof SequenceNode sequence) {
            return new Node.Sequence(
                    sequence.getValue().stream()
                            .map(item -> convert(item, depth + 1))
                            .toList(),
                    place);
        }
        Map<String, Node.Field> fields = new LinkedHashMap<>();
        List<Node.Field> merged = new ArrayList<>();
        for (NodeTuple tuple : ((MappingNode) node).getValue()) {
            Node key = convert(tuple.getKeyNode(), depth + 1);
            Node value = convert(tuple.getValueNode(), depth + 1);
            if ("<<".equals(key.text())) {
                value.items().forEach(item -> merged.addAll(item.mapping().fields()));
            } else if (fields.putIfAbsent(key.text(), new Node.Field(key.text(), value, key.place())) != null) {
                problems.add(key.place(), "The key '" + key.text() + "' is given twice. Remove one of them.");
            }
        }
        merged.forEach(field -> fields.putIfAbsent(field.key(), field));
        return new Node.Mapping(List.copyOf(fields.values()), place);
    }

    private static BadInput tooDeep(Place place) {
        return Limits.passed(
                place,
                Limits.NESTING,
                "levels of nesting",
                "Check the brackets, and that no anchor (&name) holds itself.");
    }

    private Place place(@Nullable Mark mark) {
        return mark == null || cell != null ? file : file.at(mark.getLine() + 1);
    }

    /** Types come from the declared keys, not from how a value looks. */
    private static final class NullsOnly extends Resolver {
        @Override
        protected void addImplicitResolvers() {
            addImplicitResolver(Tag.NULL, Pattern.compile("^(?:~|null)$"), "~n");
        }
    }
}
