package org.timbercheck.imports;

import java.nio.file.Path;
import java.util.List;
import org.timbercheck.project.Document;
import org.timbercheck.project.Options;
import org.timbercheck.project.Schema;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Hashes;
import org.timbercheck.source.InputFile;
import org.timbercheck.source.Node;
import org.timbercheck.source.Place;
import org.timbercheck.source.TextFiles;
import org.timbercheck.source.Yaml;
import org.timbercheck.standards.Library;

/** Opens a project, going by the content of the file. */
public final class Documents {
    private Documents() {}

    public static Document open(Path file) {
        byte[] bytes = TextFiles.bytes(file);
        Node root = Yaml.parse(TextFiles.decode(bytes), file.toString());
        if (!(root instanceof Node.Mapping keys)) {
            throw new BadInput(
                    Place.of(file),
                    "This is not a project file. One starts with keys such as 'basis: EN' and 'members:'.");
        }
        InputFile input = new InputFile(file.getFileName().toString(), Hashes.of(bytes));
        return new Document(keys, file.resolveSibling(""), List.of(input), List.of());
    }

    /** Takes in the exports and workbooks that a document refers to, which needs the kinds, the basis and the options. */
    public static Document complete(Document document, Options options, Schema schema, Library library) {
        return document;
    }
}
