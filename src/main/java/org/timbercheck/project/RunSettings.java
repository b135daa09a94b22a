package org.timbercheck.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Names;
import org.timbercheck.source.Node;
import org.timbercheck.source.Problems;
import org.timbercheck.standards.Code;
import org.timbercheck.standards.Setting;
import org.timbercheck.standards.Symbol;

/**
 * A project's tree with the run's {@code --set} laid over it.
 *
 * @param ofStandards the values of the standards that the project and the run replace, the run's last
 */
record RunSettings(Node.Mapping root, List<Setting> ofStandards) {
    static final String DEFAULTS = "defaults";

    static RunSettings apply(Node.Mapping document, List<Setting> given, Schema schema, Code code, Problems problems) {
        Node.Mapping root = document;
        List<Setting> ofStandards = new ArrayList<>();
        problems.attempt(() -> document.get("set").ifPresent(node -> ofStandards.addAll(Setting.allIn(node))));
        for (Setting setting : given) {
            List<String> homes =
                    problems.attemptToGet(() -> homes(setting, schema, code)).orElse(null);
            String key = setting.name().replaceFirst(".*/", "");
            if (homes == null) {
                continue;
            }
            if (homes.isEmpty()) {
                ofStandards.add(setting);
            } else if (Kind.PROJECT.equals(homes.get(0))) {
                root = root.with(key, setting.scalar());
            } else {
                Node.Mapping group =
                        root.get(homes.get(0)).map(Node::mapping).orElse(new Node.Mapping(List.of(), setting.place()));
                root = root.with(homes.get(0), group.with(key, setting.scalar()));
            }
        }
        return new RunSettings(root, ofStandards);
    }

    /** The part of the project file that a name belongs to; none for a value of the standards. */
    private static List<String> homes(Setting setting, Schema schema, Code code) {
        Map<String, List<String>> keys = new LinkedHashMap<>();
        keys.put(Kind.PROJECT, schema.kind(Kind.PROJECT).keyNames());
        keys.put(Kind.SITE, schema.kind(Kind.SITE).keyNames());
        keys.put(
                DEFAULTS,
                schema.defaultKeys().stream()
                        .map(Key::name)
                        .filter(name -> schema.kind(Kind.PROJECT).key(name).isEmpty())
                        .toList());
        String name = setting.name();
        List<String> homes = keys.keySet().stream()
                .filter(home -> keys.getOrDefault(home, List.of()).stream()
                        .anyMatch(key -> name.equals(key) || name.equals(home + "/" + key)))
                .toList();
        List<Symbol> symbols = code.all().stream()
                .flatMap(standard -> standard.symbols().stream())
                .filter(symbol -> !symbol.isInput())
                .toList();
        List<String> full = Stream.concat(
                        homes.stream().map(home -> home + "/" + name),
                        symbols.stream()
                                .filter(symbol -> symbol.name().equals(name))
                                .map(Symbol::fullName))
                .toList();
        if (!homes.isEmpty() && full.size() > 1) {
            throw new BadInput(
                    setting.place(), "'" + name + "' is ambiguous. Write one of: " + String.join(", ", full) + ".");
        }
        if (full.isEmpty() && name.matches("\\w+")) {
            List<String> known = Stream.concat(
                            keys.values().stream().flatMap(List::stream),
                            symbols.stream().map(Symbol::name))
                    .toList();
            throw new BadInput(
                    setting.place(), "There is nothing called '" + name + "' to set. " + Names.hint(name, known));
        }
        return homes;
    }
}
