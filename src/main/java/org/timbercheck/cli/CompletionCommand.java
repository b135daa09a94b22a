package org.timbercheck.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Spec;

/** {@code timbercheck completion}. */
@Command(
        name = "completion",
        description = "Prints a completion script for bash and zsh.",
        footer = "%nExample:%n  source <(timbercheck completion)")
final class CompletionCommand implements Runnable {
    @Spec
    private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    @Override
    public void run() {
        spec.commandLine()
                .getOut()
                .print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
    }
}
