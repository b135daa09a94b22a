package org.timbercheck.project;

import java.nio.file.Path;
import java.util.List;
import org.timbercheck.source.InputFile;
import org.timbercheck.source.Node;

/**
 * A project before it is checked against the kinds, whatever format it came in.
 *
 * @param folder where the tables that it names are looked for
 * @param notes what a reader had to assume or convert, for the reports
 */
public record Document(Node.Mapping root, Path folder, List<InputFile> files, List<String> notes) {}
