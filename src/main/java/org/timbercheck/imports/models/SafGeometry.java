package org.timbercheck.imports.models;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timbercheck.imports.export.Headings;
import org.timbercheck.source.BadInput;

/** Where the members of a SAF model lie, from their nodes. */
final class SafGeometry {
    private static final double LEVEL = 1e-6;

    private final Map<String, ModelTable.Line> nodes;
    private final double[] up = new double[3];

    /** @param vertical such as "Z vertical" or "minus Z vertical" */
    SafGeometry(Map<String, ModelTable.Line> nodes, String vertical) {
        this.nodes = nodes;
        String words = Headings.fold(vertical);
        String axis = words.replace("minus", "");
        up[axis.startsWith("x") ? 0 : axis.startsWith("y") ? 1 : 2] = words.startsWith("minus") ? -1 : 1;
    }

    static List<String> list(String cell) {
        return Arrays.stream(cell.split(";"))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    boolean isStraight(ModelTable.Line member) {
        List<double[]> points = points(member);
        double path = IntStream.range(1, points.size())
                .mapToDouble(i -> size(minus(points.get(i), points.get(i - 1))))
                .sum();
        return list(member.text("segments")).stream().allMatch(segment -> "line".equals(Headings.fold(segment)))
                && path <= length(member) * (1 + LEVEL);
    }

    /** From end to end, in the model's unit. The column Length is optional, and not always right. */
    double length(ModelTable.Line member) {
        return size(axis(member));
    }

    /** Whether the local axis along the section's depth points downwards. */
    boolean pointsDown(ModelTable.Line member, boolean depthAlongY) {
        String system = Headings.fold(member.text("lcs"));
        double[] given = system.endsWith("point")
                ? minus(coordinates(member), points(member).get(0))
                : coordinates(member);
        double[] x = unit(axis(member));
        double[] y = system.startsWith("y") ? unit(cross(cross(x, given), x)) : unit(cross(given, x));
        double[] z = cross(x, y);
        double rotation = member.text("lcsrotation").isEmpty() ? 0 : Math.toRadians(member.number("lcsrotation"));
        double rise = depthAlongY
                ? dot(y, up) * Math.cos(rotation) + dot(z, up) * Math.sin(rotation)
                : dot(z, up) * Math.cos(rotation) - dot(y, up) * Math.sin(rotation);
        return rise < -LEVEL;
    }

    private double[] axis(ModelTable.Line member) {
        List<double[]> points = points(member);
        return minus(points.get(points.size() - 1), points.get(0));
    }

    private List<double[]> points(ModelTable.Line member) {
        List<String> names = list(
                member.text("nodes").isEmpty()
                        ? member.text("beginnode") + ";" + member.text("endnode")
                        : member.text("nodes"));
        if (names.size() < 2 || !nodes.keySet().containsAll(names)) {
            throw new BadInput(
                    member.place(),
                    "The nodes of " + member.text("name") + " (" + String.join(", ", names)
                            + ") are not all declared. Export the model again.");
        }
        return names.stream()
                .map(name -> coordinates(Objects.requireNonNull(nodes.get(name))))
                .toList();
    }

    private static double[] coordinates(ModelTable.Line line) {
        return Stream.of("coordinatex", "coordinatey", "coordinatez")
                .mapToDouble(line::number)
                .toArray();
    }

    private static double[] minus(double[] a, double[] b) {
        return new double[] {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static double size(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    private static double[] unit(double[] a) {
        return Arrays.stream(a).map(part -> part / size(a)).toArray();
    }
}
