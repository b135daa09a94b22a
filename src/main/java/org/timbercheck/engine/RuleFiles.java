package org.timbercheck.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.timbercheck.dialect.Rule;
import org.timbercheck.facts.Fact;
import org.timbercheck.source.Packer;
import org.timbercheck.standards.Edition;
import org.timbercheck.standards.Library;
import org.timbercheck.standards.shelf.PackFile;

/** The rule files on a shelf, each read and vetted once. */
public final class RuleFiles {
    private static final String RULES = "rules/";

    private final Library library;
    private final Map<String, Class<? extends Fact>> factTypes = new TreeMap<>();
    private final Map<String, RuleFile> read = new ConcurrentHashMap<>();

    RuleFiles(Library library, List<Class<? extends Fact>> types) {
        this.library = library;
        types.forEach(type -> {
            if (factTypes.put(type.getSimpleName(), type) != null) {
                throw new IllegalStateException("Two facts are called " + type.getSimpleName());
            }
        });
    }

    public Map<String, Class<? extends Fact>> factTypes() {
        return Collections.unmodifiableMap(factTypes);
    }

    public List<PackFile> all() {
        return library.shelf().under(RULES, ".drl");
    }

    public RuleFile read(PackFile file) {
        return read.computeIfAbsent(file.name(), any -> RuleFile.read(file, standardOf(file), factTypes));
    }

    /** For the build: a file as vetted. */
    public Packer packed(PackFile file) {
        return read(file).packed(standardOf(file));
    }

    private String standardOf(PackFile file) {
        return editionOf(file).map(Edition::standard).orElse("");
    }

    /** The edition or annex in whose folder a rule file lies. */
    public Optional<Edition> editionOf(PackFile file) {
        return library.catalogue().editions().stream()
                .filter(edition -> file.path().startsWith(edition.folder(), RULES.length()))
                .findFirst();
    }

    List<PackFile> of(Edition layer) {
        return library.shelf().under(RULES + layer.folder(), ".drl");
    }

    /** Files that are in no edition's folder. Their rules apply wherever the standard that they name does. */
    List<PackFile> loose() {
        return fromPacks().stream().filter(file -> editionOf(file).isEmpty()).toList();
    }

    List<PackFile> fromPacks() {
        return library.shelf().fromPacks().stream()
                .filter(file -> file.path().startsWith(RULES) && file.path().endsWith(".drl"))
                .toList();
    }

    /** The built-in rules that a pack's file at the same path no longer has. */
    List<String> dropped() {
        List<String> dropped = new ArrayList<>();
        for (PackFile file : fromPacks()) {
            List<String> kept = read(file).rules().stream().map(Rule::name).toList();
            library.shelf().builtIn(file.path()).stream()
                    .flatMap(ours -> read(ours).rules().stream())
                    .filter(rule -> !kept.contains(rule.name()))
                    .forEach(rule -> dropped.add(rule.name() + " (" + file.path() + ")"));
        }
        return dropped;
    }
}
