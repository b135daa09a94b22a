package org.timbercheck.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** A project or standards file as a tree, whatever format it came in. Every node knows its place. */
public sealed interface Node {
    Place place();

    /**
     * One value, always as text, so that {@code NO} stays Norway and {@code 6.10} keeps its zero.
     *
     * @param unit the unit in the header of its column, or empty
     * @param notation how the file that it stands in writes numbers
     */
    record Scalar(String text, String unit, Place place, Notation notation) implements Node {
        public Scalar(String text, String unit, Place place) {
            this(text, unit, place, Notation.TYPED);
        }

        public Scalar(String text, Place place) {
            this(text, "", place);
        }
    }

    record Sequence(List<Node> items, Place place) implements Node {}

    record Mapping(List<Field> fields, Place place) implements Node {
        public Optional<Node> get(String key) {
            for (Field field : fields) {
                if (field.key().equals(key)) {
                    return Optional.of(field.value());
                }
            }
            return Optional.empty();
        }

        public Optional<String> text(String key) {
            Node value = get(key).orElse(null);
            return value == null || value.text().isEmpty() ? Optional.empty() : Optional.of(value.text());
        }

        public String required(String key) {
            return text(key).orElseThrow(() -> new BadInput(place, "'" + key + "' is missing here. Add it."));
        }

        /** A list of texts, where a single one may stand without brackets. */
        public List<String> texts(String key) {
            List<String> texts = new ArrayList<>();
            for (Node item : get(key).map(Node::items).orElse(List.of())) {
                texts.add(item.text());
            }
            return List.copyOf(texts);
        }

        public Mapping only(Collection<String> keys) {
            Problems problems = new Problems();
            for (Field field : fields) {
                if (!keys.contains(field.key())) {
                    problems.add(field.place(), "Unknown key '" + field.key() + "'. " + Names.hint(field.key(), keys));
                }
            }
            problems.stopIfAny();
            return this;
        }

        /** The same, with one key added or replaced. */
        public Mapping with(String key, Node value) {
            List<Field> changed = new ArrayList<>(fields);
            changed.removeIf(field -> field.key().equals(key));
            changed.add(new Field(key, value, value.place()));
            return new Mapping(changed, place);
        }
    }

    record Field(String key, Node value, Place place) {}

    default String text() {
        throw new BadInput(place(), "Expected a single value here, not a list or a group of keys.");
    }

    default List<Node> items() {
        return this instanceof Scalar scalar && scalar.text().isEmpty() ? List.of() : List.of(this);
    }

    default Mapping mapping() {
        if (this instanceof Mapping mapping) {
            return mapping;
        }
        if (this instanceof Scalar scalar && scalar.text().isEmpty()) {
            return new Mapping(List.of(), place());
        }
        throw new BadInput(place(), "Expected keys with values here, written as 'key: value'.");
    }
}
