package org.timbercheck.starter;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.timbercheck.describe.Choices;
import org.timbercheck.describe.JsonSchema;
import org.timbercheck.imports.KeySpelling;
import org.timbercheck.project.Document;
import org.timbercheck.project.Schema;
import org.timbercheck.project.TableFiles;
import org.timbercheck.source.SafeFiles;
import org.timbercheck.source.TextFiles;
import org.timbercheck.source.Yaml;
import org.timbercheck.standards.Library;

/** What {@code init} writes: a small project as YAML and as a workbook, and the schema for editors. */
public final class Starter {
    private static final String PROJECT = "project.yaml";

    private Starter() {}

    /** The files by name. */
    public static Map<String, SafeFiles.Content> files(Schema schema, Library library) throws IOException {
        try (InputStream in = Objects.requireNonNull(Starter.class.getResourceAsStream("starter.yaml"))) {
            byte[] yaml = in.readAllBytes();
            Document project = new Document(
                    Yaml.parse(TextFiles.decode(yaml), PROJECT).mapping(), Path.of(""), List.of(), List.of());
            Map<String, SafeFiles.Content> files = new LinkedHashMap<>(Map.of(PROJECT, out -> out.write(yaml)));
            files.putAll(filesFor(project, schema, library));
            return files;
        }
    }

    /** The workbook and the schema for a project that is already written. */
    public static Map<String, SafeFiles.Content> filesFor(Document project, Schema schema, Library library) {
        Choices choices = new Choices(library);
        Map<String, SafeFiles.Content> files = new LinkedHashMap<>();
        files.put(
                "project.xlsx",
                out -> WorkbookWriter.write(
                        KeySpelling.mended(project.root(), schema),
                        new TableFiles(project.folder(), false),
                        schema,
                        choices,
                        out));
        files.put("project.schema.json", out -> JsonSchema.write(schema, choices, out));
        return files;
    }
}
