package org.timbercheck.verify;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Node;
import org.timbercheck.source.Problems;
import org.timbercheck.source.TextFiles;
import org.timbercheck.source.Yaml;
import org.timbercheck.source.table.HeadedTable;

/**
 * A row of a building's table of reference values, with the probe that finds our figure for it.
 *
 * @param published what the source printed, or empty
 * @param expected the model-recomputed value, which is the target
 * @param tolerance in per cent of the expected value
 */
public record Reference(
        String building,
        String id,
        String what,
        String unit,
        String published,
        String expected,
        double tolerance,
        String status,
        String where,
        Optional<Node.Mapping> probe,
        Path folder) {

    /** For a table that states none. */
    private static final double USUAL_TOLERANCE = 0.5;

    /** The rows of every {@code <building>/reference/*.csv} that has a column of recomputed values. */
    public static List<Reference> allIn(Path fixtures) {
        Problems problems = new Problems();
        List<Reference> references = new ArrayList<>();
        for (Path building : filesIn(fixtures, "")) {
            problems.attempt(
                    () -> references.addAll(of(building.getFileName().toString(), building.resolve("reference"))));
        }
        problems.stopIfAny();
        return references;
    }

    private static List<Reference> of(String building, Path folder) {
        Map<String, Node.Mapping> probes = probes(folder);
        List<Reference> references = new ArrayList<>();
        for (Path table : filesIn(folder, ".csv")) {
            HeadedTable.read(TextFiles.decode(TextFiles.bytes(table)), table.toString(), row -> {
                if (row.get("id").isPresent()
                        && (row.get("recomputed").isPresent()
                                || row.get("status").isPresent())) {
                    UnaryOperator<String> cell = key -> row.text(key).orElse("");
                    references.add(new Reference(
                            building,
                            row.required("id"),
                            cell.apply("element") + ": " + cell.apply("quantity"),
                            cell.apply("unit"),
                            cell.apply("published"),
                            cell.apply("recomputed"),
                            row.text("tolerance_pct").map(Double::parseDouble).orElse(USUAL_TOLERANCE),
                            cell.apply("status"),
                            cell.apply("source_ref"),
                            Optional.ofNullable(probes.remove(row.required("id"))),
                            folder));
                }
            });
        }
        probes.forEach((id, probe) -> {
            throw new BadInput(probe.place(), "No table has a row '" + id + "'. Check the id.");
        });
        return references;
    }

    private static Map<String, Node.Mapping> probes(Path folder) {
        Map<String, Node.Mapping> probes = new HashMap<>();
        for (Path file : filesIn(folder, ".yaml")) {
            if (file.toString().endsWith(".project.yaml")) {
                continue;
            }
            Node.Mapping top = Yaml.parse(TextFiles.decode(TextFiles.bytes(file)), file.toString())
                    .mapping()
                    .only(List.of("shared", "rows"));
            List<Node.Field> shared =
                    top.get("shared").map(node -> node.mapping().fields()).orElse(List.of());
            for (Node.Field row :
                    top.get("rows").map(node -> node.mapping().fields()).orElse(List.of())) {
                Node.Mapping own = row.value().mapping();
                List<Node.Field> all = Stream.concat(
                                own.fields().stream(),
                                shared.stream()
                                        .filter(field -> own.get(field.key()).isEmpty()))
                        .toList();
                Node.Mapping earlier = probes.put(row.key(), new Node.Mapping(all, row.place()).only(Probe.KEYS));
                if (earlier != null) {
                    throw new BadInput(
                            row.place(), row.key() + " already has a probe at " + earlier.place() + ". Remove one.");
                }
            }
        }
        return probes;
    }

    private static List<Path> filesIn(Path folder, String ending) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether its building, its id or the name of its probe's file holds this text. */
    public boolean isPickedBy(String text) {
        String file = probe.map(
                        keys -> Path.of(keys.place().file()).getFileName().toString())
                .orElse("");
        return String.join(" ", building, id, file).contains(text);
    }

    /** Where the row's figure is disputed, the one that the probe gives with its reason. */
    public String target() {
        return dispute().map(keys -> keys.required("expected")).orElse(expected);
    }

    Optional<Node.Mapping> dispute() {
        return probe.flatMap(keys -> keys.get("disputed")).map(Node::mapping);
    }

    /** Whether the target is a figure that others published, and not only a model's recomputation. */
    public boolean isPublished() {
        return "agrees".equals(status) && !published.isEmpty() && dispute().isEmpty();
    }
}
