package org.timbercheck.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Csv;
import org.timbercheck.source.Hashes;
import org.timbercheck.source.InputFile;
import org.timbercheck.source.Node;
import org.timbercheck.source.TextFiles;

/** Opens the tables that a project names in place of a list, and notes each as an input. */
final class TableFiles {
    private final Path folder;
    private final List<InputFile> opened = new ArrayList<>();

    TableFiles(Path folder) {
        this.folder = folder;
    }

    TableFiles(Path folder, boolean allowOutside) {
        this(folder);
    }

    void forEach(Node list, Kind kind, Consumer<Node> entries) {
        forEach(list, entries);
    }

    List<InputFile> opened() {
        return opened;
    }

    /** The entries of a list, or the rows of the table that stands for it. */
    void forEach(Node list, Consumer<Node> entries) {
        if (!(list instanceof Node.Scalar name) || name.text().isEmpty()) {
            list.items().forEach(entries);
            return;
        }
        Path file = folder.resolve(name.text());
        if (!Files.isRegularFile(file)) {
            throw new BadInput(
                    name.place(),
                    "There is no table '" + name.text()
                            + "' beside the project file. Give a list here, or the name of a CSV file.");
        }
        byte[] bytes = TextFiles.bytes(file);
        opened.add(new InputFile(name.text(), Hashes.of(bytes)));
        Csv.read(TextFiles.decode(bytes), file.toString(), entries::accept);
    }
}
