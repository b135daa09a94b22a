package org.timbercheck.cli;

import picocli.CommandLine;

/** The commands that make projects. */
final class ProjectCommands {
    private ProjectCommands() {}

    static void addTo(CommandLine line, Streams streams) {
        line.addSubcommand(new InitCommand(streams))
                .addSubcommand(new ImportCommand(streams))
                .addSubcommand(new KeysCommand(streams));
    }
}
