package org.timbercheck.standards;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.timbercheck.formula.Cell;
import org.timbercheck.formula.Citation;
import org.timbercheck.formula.Provenance;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Terms;
import org.timbercheck.formula.Type;
import org.timbercheck.formula.Value;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Flags;
import org.timbercheck.source.Names;
import org.timbercheck.source.Problems;
import org.timbercheck.units.Quantities;

/** Values of the standards that a project replaces with {@code set}. */
public final class Overrides {
    private Overrides() {}

    /** One replaced value, for the whole project. */
    public record Change(Symbol symbol, List<String> keys, Cell cell) {
        Symbol applyTo(Symbol target) {
            return target.definedAs(
                    Definitions.withRow(target.definition(), keys, cell).orElseThrow());
        }

        public String name() {
            return symbol.fullName() + (keys.isEmpty() ? "" : "[" + cell.row() + "]");
        }
    }

    private record Target(Standard standard, Symbol symbol) {}

    static List<Change> resolve(List<Setting> settings, Code code) {
        Problems problems = new Problems();
        List<Change> changes = new ArrayList<>();
        for (Setting setting : settings) {
            problems.attempt(() -> {
                Definitions.RowName name = Definitions.RowName.parse(setting.name());
                List<Target> targets = targets(setting, name, code);
                if (targets.size() > 1) {
                    String row = name.keys().isEmpty() ? "" : "[" + name.row() + "]";
                    throw new BadInput(
                            setting.place(),
                            "'" + setting.name() + "' is ambiguous. Write one of: "
                                    + targets.stream()
                                            .map(target -> target.symbol().fullName() + row)
                                            .collect(Collectors.joining(", "))
                                    + ".");
                }
                Step step = step(setting, targets.get(0));
                Cell cell = new Cell(
                        setting.value(),
                        new Terms.Literal(step.value(), step.type()),
                        name.row(),
                        step.citation(),
                        setting.place());
                changes.add(new Change(targets.get(0).symbol(), name.keys(), cell));
            });
        }
        problems.stopIfAny();
        return changes;
    }

    /** What one element uses in place of the symbol of this name, in whichever standard it looks it up. */
    public static Step forElement(Setting setting, Code code) {
        Definitions.RowName name = Definitions.RowName.parse(setting.name());
        if (!name.keys().isEmpty() || setting.name().contains("/")) {
            throw new BadInput(
                    setting.place(),
                    "On an element, set the bare symbol: '" + name.symbol().replaceFirst(".*/", "") + ": "
                            + setting.value() + "'.");
        }
        List<Target> targets = targets(setting, name, code);
        Problems problems = new Problems();
        for (Target target : targets) {
            Optional<Step> step = problems.attemptToGet(() -> step(setting, target));
            if (step.isPresent()) {
                return step.get();
            }
        }
        problems.stopIfAny();
        throw new IllegalStateException("A setting without a target");
    }

    private static List<Target> targets(Setting setting, Definitions.RowName name, Code code) {
        List<Target> all = code.all().stream()
                .flatMap(standard -> standard.symbols().stream()
                        .filter(symbol -> !symbol.isInput())
                        .map(symbol -> new Target(standard, symbol)))
                .toList();
        List<Target> named = all.stream()
                .filter(target -> target.symbol().name().equals(name.symbol())
                        || target.symbol().fullName().equals(name.symbol()))
                .toList();
        if (named.isEmpty()) {
            throw new BadInput(
                    setting.place(),
                    "The standards of this basis have no value '" + name.symbol() + "' to set. "
                            + Names.hint(
                                    name.symbol(),
                                    all.stream()
                                            .map(target -> target.symbol().name())
                                            .toList()));
        }
        List<Target> withRow = named.stream()
                .filter(target -> Definitions.row(target.symbol().definition(), name.keys())
                        .isPresent())
                .toList();
        if (withRow.isEmpty()) {
            List<String> rows = named.stream()
                    .flatMap(target -> Definitions.cells(target.symbol().definition()).stream())
                    .map(Cell::row)
                    .filter(row -> !row.isEmpty())
                    .toList();
            throw new BadInput(
                    setting.place(),
                    name.symbol() + " has no row '" + name.row() + "'. "
                            + (rows.isEmpty() ? "Leave out the brackets." : Names.hint(name.row(), rows)));
        }
        return withRow;
    }

    private static Step step(Setting setting, Target target) {
        Symbol symbol = target.symbol();
        Type type = target.standard().typeOf(symbol.name());
        Value value;
        if (type.equals(Type.TEXT)) {
            value = Value.of(setting.value());
        } else if (type.equals(Type.FLAG)) {
            value = Value.of(Flags.read(setting.scalar(), setting.name()));
        } else {
            type = Type.of(symbol.unit().dimension());
            value = Value.of(Quantities.read(setting.scalar(), setting.name(), symbol.unit()));
            if (value.number() < 0 && !symbol.signed()) {
                throw new BadInput(
                        setting.place(),
                        setting.name() + " (" + symbol.means() + ") cannot be negative. Check the sign.");
            }
        }
        Citation citation = symbol.citation()
                .with(Provenance.OVERRIDDEN, "set in " + setting.place().fileName());
        return new Step(symbol.name(), "", symbol.means(), value, type, symbol.unit(), "", citation, List.of());
    }
}
