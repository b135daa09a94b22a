package org.timbercheck.calc.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.timbercheck.calc.Design;
import org.timbercheck.calc.combination.Action;
import org.timbercheck.calc.combination.Combiner;
import org.timbercheck.calc.frame.Bar;
import org.timbercheck.calc.frame.BarEnd;
import org.timbercheck.calc.frame.BarLoad;
import org.timbercheck.calc.frame.FrameNode;
import org.timbercheck.calc.frame.LoadCase;
import org.timbercheck.calc.frame.PlaneFrame;
import org.timbercheck.calc.frame.Restraint;
import org.timbercheck.calc.loads.CarriedLoad;
import org.timbercheck.calc.loads.SurfaceLoads;
import org.timbercheck.calc.member.ActionLoads;
import org.timbercheck.calc.member.Timber;
import org.timbercheck.formula.Step;
import org.timbercheck.project.Entry;
import org.timbercheck.source.Names;

/** Reads a truss or frame that is given by its nodes and bars. */
final class NodeByNode {
    private record Placed(Action action, Step from, Consumer<LoadCase> onto) {}

    private final Design design;
    private final Entry owner;
    private final Combiner combiner;
    private final List<Entry> nodes;
    private final List<Entry> bars;
    private final BarSections sections;
    private final List<Placed> placed = new ArrayList<>();

    private NodeByNode(Design design, Entry owner) {
        this.design = design;
        this.owner = owner;
        combiner = Combiner.of(design, owner);
        sections = new BarSections(design, owner);
        nodes = sorted(owner, "nodes");
        bars = sorted(owner, "bars");
    }

    static Structure read(Design design, Entry owner) {
        return new NodeByNode(design, owner).read();
    }

    /** In the order of the model, which does not depend on that of the input. */
    static List<Entry> sorted(Entry owner, String key) {
        return owner.groups(key).stream()
                .sorted(Comparator.comparing(Entry::id, Names.NATURAL_ORDER))
                .toList();
    }

    static boolean isPinEnded(Entry owner, Entry bar) {
        return isHinged(owner, bar, "start") && isHinged(owner, bar, "end");
    }

    private static boolean isHinged(Entry owner, Entry bar, String end) {
        String hinges = bar.text("hinges")
                .orElse(StructureKeys.TRUSSES.equals(owner.kind().name()) ? "both" : "none");
        return !bar.has(end + "_stiffness") && ("both".equals(hinges) || hinges.equals(end));
    }

    private Structure read() {
        Map<String, Integer> index = new HashMap<>();
        nodes.forEach(node -> index.put(node.id(), index.size()));
        List<BarPart> parts = new ArrayList<>();
        List<Bar> model = new ArrayList<>();
        for (Entry bar : bars) {
            BarSection section = sections.of(bar);
            parts.add(BarPart.single(
                    owner.id() + "/" + bar.id(), section, owner.text("storey").orElse("")));
            model.add(new Bar(
                    Objects.requireNonNull(index.get(bar.text("from").orElseThrow())),
                    Objects.requireNonNull(index.get(bar.text("to").orElseThrow())),
                    section.rigidity(),
                    end(bar, "start"),
                    end(bar, "end")));
        }
        PlaneFrame frame = new PlaneFrame(nodes.stream().map(this::node).toList(), model);
        IntStream.range(0, nodes.size()).forEach(this::loadNode);
        IntStream.range(0, bars.size()).forEach(bar -> loadBar(frame, bar));
        Action weight = Timber.weightAction(
                combiner, placed.stream().map(Placed::action).toList());
        IntStream.range(0, bars.size())
                .forEach(bar -> parts.get(bar)
                        .section()
                        .weight()
                        .ifPresent(own -> place(
                                weight,
                                own,
                                bar,
                                frame.spread(bar, 0, own.value().number()))));
        return new Structure(
                owner, design.scope(owner), combiner, frame, parts, cases(frame), weight, sections.stiffness());
    }

    private FrameNode node(Entry node) {
        Restraint held = switch (node.text("support").orElse("")) {
            case "pin" -> Restraint.PIN;
            case "roller" -> Restraint.ROLLER;
            case "side_roller" -> new Restraint(Restraint.RIGID, 0, 0);
            case "fixed" -> Restraint.FIXED;
            default -> Restraint.FREE;
        };
        Restraint restraint = new Restraint(
                sections.given(node, "spring_x", held.alongX()),
                sections.given(node, "spring_y", held.alongY()),
                sections.given(node, "spring_rotation", held.rotation()));
        return new FrameNode("node " + node.id(), node.number("x"), node.number("y"), restraint);
    }

    private BarEnd end(Entry bar, String end) {
        double rotational = sections.given(bar, end + "_stiffness", isHinged(owner, bar, end) ? 0 : Restraint.RIGID);
        double axial = rotational == Restraint.RIGID
                ? Restraint.RIGID
                : sections.given(bar.has("axial_stiffness") ? bar : owner, "axial_stiffness", Restraint.RIGID);
        return new BarEnd(sections.given(bar, end + "_offset", 0), rotational, axial);
    }

    private void loadNode(int node) {
        given(
                nodes.get(node),
                "loads",
                "node_load",
                (action, force) -> placed.add(new Placed(
                        action,
                        force,
                        loads -> loads.push(node, 0, force.value().number()))));
        given(
                nodes.get(node),
                "side_loads",
                "side_load",
                (action, force) -> placed.add(new Placed(
                        action, force, loads -> loads.push(node, force.value().number(), 0))));
    }

    private void loadBar(PlaneFrame frame, int bar) {
        Entry entry = bars.get(bar);
        List<CarriedLoad> loads = new ArrayList<>(SurfaceLoads.on(design, owner, entry, frame.clearLength(bar)));
        given(
                entry,
                "loads",
                "line_load",
                (action, load) -> loads.add(new CarriedLoad(action, CarriedLoad.Shape.ALONG_MEMBER, load)));
        given(
                entry,
                "plan_loads",
                "plan_load",
                (action, load) -> loads.add(new CarriedLoad(action, CarriedLoad.Shape.ON_PLAN, load)));
        given(
                entry,
                "normal_loads",
                "normal_load",
                (action, load) -> loads.add(new CarriedLoad(action, CarriedLoad.Shape.NORMAL, load)));
        double cos = frame.cos(bar);
        double length = frame.clearLength(bar);
        for (CarriedLoad load : loads) {
            double size = load.value().value().number();
            BarLoad down = frame.spread(bar, 0, size);
            // Which way the bar is drawn must not turn pressure into suction.
            double facing = Math.signum(cos == 0 ? frame.sin(bar) : cos);
            BarLoad onBar = switch (load.shape()) {
                case ALONG_MEMBER -> down;
                case ON_PLAN, FREE -> down.times(Math.abs(cos));
                case NORMAL -> BarLoad.line(0, length, size, size).times(facing);
                case POINT -> new BarLoad(length / 2, length / 2, 1, 1, down.across(), down.along());
            };
            boolean moves = load.shape() == CarriedLoad.Shape.POINT;
            place(moves ? load.action().arrangement("on " + entry.id()) : load.action(), load.value(), bar, onBar);
        }
    }

    private void place(Action action, Step from, int bar, BarLoad load) {
        placed.add(new Placed(action, from, loads -> loads.add(bar, load)));
    }

    private void given(Entry entry, String key, String name, BiConsumer<Action, Step> each) {
        entry.byName(key)
                .forEach((id, step) -> each.accept(
                        combiner.action(id),
                        step.named(name + " of " + id, "characteristic value", step.type(), step.unit())));
    }

    private ActionLoads cases(PlaneFrame frame) {
        ActionLoads cases = new ActionLoads(frame);
        List<Placed> acting = placed.stream()
                .filter(load -> load.from().value().number() != 0)
                .toList();
        for (Action action : acting.stream().map(Placed::action).distinct().toList()) {
            acting.stream()
                    .filter(load -> ActionLoads.isPartOf(load.action(), action))
                    .forEach(load -> load.onto().accept(cases.of(action, load.from())));
        }
        return cases;
    }
}
