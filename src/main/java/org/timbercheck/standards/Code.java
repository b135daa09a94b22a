package org.timbercheck.standards;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Problems;

/** The standards in force under one basis, with their annexes and the project's overrides. Each loads when first used. */
public final class Code {
    private final Library library;
    private final Jurisdiction jurisdiction;
    private final List<Selection> selections;
    private final List<Overrides.Change> changes;
    private final Map<String, Standard> loaded = new ConcurrentHashMap<>();
    private final Set<String> loading = new HashSet<>();

    Code(Library library, Jurisdiction jurisdiction, List<Selection> selections, List<Overrides.Change> changes) {
        this.library = library;
        this.jurisdiction = jurisdiction;
        this.selections = selections;
        this.changes = changes;
    }

    public Library library() {
        return library;
    }

    public Jurisdiction jurisdiction() {
        return jurisdiction;
    }

    public List<Selection> selections() {
        return selections;
    }

    public List<Overrides.Change> changes() {
        return changes;
    }

    /** The standard with this name, or the one in this role. */
    public Optional<Standard> standard(String nameOrRole) {
        Standard known = loaded.get(nameOrRole);
        if (known != null) {
            return Optional.of(known);
        }
        Optional<Standard> found = standards(nameOrRole).stream().findFirst();
        found.ifPresent(standard -> loaded.put(nameOrRole, standard));
        return found;
    }

    /** Several standards may share a role, as the tables of timber grades do. */
    public List<Standard> standards(String nameOrRole) {
        return selections.stream()
                .filter(selection -> selection.standard().equals(nameOrRole)
                        || selection.edition().role().equals(nameOrRole))
                .map(this::load)
                .toList();
    }

    public List<Standard> all() {
        Problems problems = new Problems();
        List<Standard> all = new ArrayList<>();
        selections.forEach(selection -> problems.attempt(() -> all.add(load(selection))));
        problems.stopIfAny();
        return all;
    }

    /** A scope with no inputs yet. */
    public Scope scope() {
        return Scope.of(this);
    }

    /** Only a standard that an override reaches is loaded anew. */
    private Standard sharedUnlessChanged(Selection selection, List<Standard> used, StandardLoader loader) {
        boolean untouched = used.stream().allMatch(library::isShared)
                && changes.stream()
                        .noneMatch(change -> change.symbol().standard().equals(selection.standard()));
        return untouched ? library.shared(jurisdiction, selection, used, () -> loader.load(used)) : loader.load(used);
    }

    private synchronized Standard load(Selection selection) {
        Standard standard = loaded.get(selection.standard());
        if (standard != null) {
            return standard;
        }
        if (!loading.add(selection.standard())) {
            throw new BadInput(
                    selection.edition().place(),
                    selection.standard() + " uses itself by way of other standards. Remove one 'uses'.");
        }
        try {
            StandardLoader loader = new StandardLoader(this, selection);
            List<Standard> used = loader.used();
            standard = sharedUnlessChanged(selection, used, loader);
            loaded.put(selection.standard(), standard);
            return standard;
        } finally {
            loading.remove(selection.standard());
        }
    }
}
