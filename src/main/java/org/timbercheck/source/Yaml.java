package org.timbercheck.source;

import java.util.ArrayList;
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
    private static final int DEEPEST = 50;
    private static final int MOST_NODES = 20_000_000;

    private final Place file;
    private final Problems problems = new Problems();
    private int nodes;

    private Yaml(Place file) {
        this.file = file;
    }

    public static Node parse(String text, String fileName) {
        return new Yaml(new Place(fileName, 0)).read(text);
    }

    private Node read(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        options.setMaxAliasesForCollections(100_000);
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
        } catch (YAMLException e) {
            throw new BadInput(file, "This is not a YAML text file (" + e.getMessage() + "). Save it as plain text.");
        }
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, int depth) {
        Place place = place(node.getStartMark());
        if (depth > DEEPEST || ++nodes > MOST_NODES) {
            throw new BadInput(
                    place, "The anchors (&name, *name) refer to each other without end. Write the values out.");
        }
        if (node instanceof ScalarNode scalar) {
            return new Node.Scalar(
                    Tag.NULL.equals(scalar.getTag()) ? "" : scalar.getValue().strip(), place);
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

    private Place place(@Nullable Mark mark) {
        return mark == null ? file : file.at(mark.getLine() + 1);
    }

    /** Types come from the declared keys, not from how a value looks. */
    private static final class NullsOnly extends Resolver {
        @Override
        protected void addImplicitResolvers() {
            addImplicitResolver(Tag.NULL, Pattern.compile("^(?:~|null)$"), "~n");
        }
    }
}
