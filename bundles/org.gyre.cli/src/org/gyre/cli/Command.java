package org.gyre.cli;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One word after {@code gyre}. */
interface Command {
    String name();

    /** One sentence, known without loading any plug-in. */
    String description();

    /** Adds its arguments and flags. Called only for the command that was asked for. */
    void declare(CommandSpec spec, List<String> arguments);

    /** Returns the exit status. */
    int run(ParseResult parsed, Console console);
}
