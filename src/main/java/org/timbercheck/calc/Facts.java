package org.timbercheck.calc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.timbercheck.facts.Fact;
import org.timbercheck.findings.CombinationRow;
import org.timbercheck.findings.Figure;
import org.timbercheck.findings.Stock;

/** What the calculators have found. Later calculators may read the facts of earlier ones. */
public final class Facts {
    /** What reports say of an element besides its findings. */
    public record Label(String kind, String storey) {}

    private final List<Fact> facts = new ArrayList<>();
    private final Map<String, Label> labels = new HashMap<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<CombinationRow> combinations = new LinkedHashSet<>();
    private final List<Stock> inventory = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();

    public void add(Fact fact) {
        facts.add(fact);
    }

    public void add(Stock stock) {
        inventory.add(stock);
    }

    public void add(Figure figure) {
        figures.add(figure);
    }

    public void add(CombinationRow combination) {
        combinations.add(combination);
    }

    /** Declares an element that a calculator has generated. Like any other, it cannot go without a finding. */
    public void element(String id, String kind, String storey) {
        labels.put(id, new Label(kind, storey));
    }

    /** A sentence for the reports on something that had to be taken for granted. */
    public void assume(String assumption) {
        assumptions.add(assumption);
    }

    public List<Fact> all() {
        return Collections.unmodifiableList(facts);
    }

    public <T extends Fact> List<T> all(Class<T> type) {
        return facts.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public Map<String, Label> elements() {
        return Collections.unmodifiableMap(labels);
    }

    public List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    public List<CombinationRow> combinations() {
        return List.copyOf(combinations);
    }

    public List<Stock> inventory() {
        return List.copyOf(inventory);
    }

    public List<Figure> figures() {
        return List.copyOf(figures);
    }
}
