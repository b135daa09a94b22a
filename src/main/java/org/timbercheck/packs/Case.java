package org.timbercheck.packs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.timbercheck.project.Document;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Node;
import org.timbercheck.source.Place;
import org.timbercheck.source.Problems;
import org.timbercheck.standards.shelf.PackFile;
import org.timbercheck.standards.shelf.Shelf;

/** A small project with a name and what is expected of it, from a {@code .cases.yaml} file. */
public record Case(String name, Document project, List<Expectation> expectations, Place place) {
    private static final List<String> OWN_KEYS = List.of("name", "source", "expect");

    /** The cases of the files whose paths hold this text. */
    public static List<Case> allOn(Shelf shelf, String only) {
        Problems problems = new Problems();
        List<Case> cases = new ArrayList<>();
        for (PackFile file : shelf.under("rules/", ".cases.yaml")) {
            if (file.path().contains(only)) {
                problems.attempt(() -> {
                    Node.Mapping top = file.yaml().mapping().only(List.of("shared", "cases"));
                    List<Node.Field> shared = top.get("shared")
                            .map(node -> node.mapping().fields())
                            .orElse(List.of());
                    top.get("cases")
                            .map(Node::items)
                            .orElse(List.of())
                            .forEach(item -> problems.attempt(() -> cases.add(read(item.mapping(), shared, file))));
                });
            }
        }
        problems.stopIfAny();
        return cases;
    }

    private static Case read(Node.Mapping keys, List<Node.Field> shared, PackFile file) {
        List<Expectation> expectations = keys.get("expect").map(Node::items).orElse(List.of()).stream()
                .map(item -> new Expectation(item.mapping()))
                .toList();
        if (expectations.isEmpty()) {
            throw new BadInput(
                    keys.place(),
                    "This case expects nothing, so it cannot fail. Add 'expect' with an element, a rule and a verdict.");
        }
        List<Node.Field> project = Stream.concat(
                        keys.fields().stream(),
                        shared.stream().filter(field -> keys.get(field.key()).isEmpty()))
                .filter(field -> !OWN_KEYS.contains(field.key()))
                .toList();
        Document document = new Document(
                new Node.Mapping(project, keys.place()), file.location().resolveSibling(""), List.of(), List.of());
        return new Case(keys.required("name"), document, expectations, keys.place());
    }
}
