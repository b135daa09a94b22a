package org.timbercheck.packs;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.timbercheck.formula.Step;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Names;
import org.timbercheck.source.Place;
import org.timbercheck.source.Problems;
import org.timbercheck.source.SafeFiles;
import org.timbercheck.standards.SignOffs;

/** Records in a pack that someone has verified values, as a project uses them. */
public record SignOff(String by, LocalDate on) {
    /** The values that answer to these names: a symbol, a symbol with its row, or either after its standard and a slash. */
    public static List<Step> pick(List<Step> used, List<String> names) {
        Problems problems = new Problems();
        List<Step> picked = new ArrayList<>();
        for (String name : names) {
            List<Step> found = used.stream()
                    .filter(step -> step.answersTo(name.replace(step.citation().standard() + "/", "")))
                    .toList();
            if (found.isEmpty()) {
                problems.add(
                        Place.COMMAND_LINE,
                        "This project uses no value '" + name + "'. "
                                + Names.hint(name, used.stream().map(Step::name).toList()));
            }
            picked.addAll(found);
        }
        problems.stopIfAny();
        return picked;
    }

    /** Each sign-off is a file of its own, so that no earlier mark or comment is ever rewritten. */
    public Path write(List<Step> values, Path pack) {
        ObjectMapper yaml = YAMLMapper.builder()
                .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
                .build();
        ArrayNode marks = yaml.createArrayNode();
        for (Step value : values) {
            marks.addObject()
                    .put("value", SignOffs.nameOf(value))
                    .put("edition", value.citation().edition())
                    .put("fingerprint", value.fingerprint())
                    .put("by", by)
                    .put("on", on.toString());
        }
        Path file = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n ->
                        pack.resolve(SignOffs.FOLDER + on + "-" + Names.slug(by) + (n == 1 ? "" : "-" + n) + ".yaml"))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        try {
            SafeFiles.write(file, out -> out.write(yaml.writeValueAsBytes(marks)));
        } catch (IOException e) {
            throw new BadInput(
                    Place.of(file), "The sign-off cannot be written (" + e.getMessage() + "). Choose another pack.");
        }
        return file;
    }
}
