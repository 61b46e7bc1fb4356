package org.gyre.cli;

import java.util.List;
import org.gyre.core.io.Document;
import org.gyre.core.verification.Verifier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code gyre verify}: solves the verification cases of every installed bundle. */
final class VerifyCommand implements Command {
    @Override
    public String name() {
        return "verify";
    }

    @Override
    public String description() {
        return "Solve the published and closed-form cases on this installation.";
    }

    @Override
    public void declare(CommandSpec spec, List<String> arguments) {
        Output.declare(spec);
    }

    @Override
    public int run(ParseResult parsed, Console console) {
        Output output = new Output(parsed, console);
        return output.print(Document.Chapter.of("Verification", Verifier.verifyInstallation(output.progress())));
    }
}
