package org.gyre.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gyre.core.Analyses;
import org.gyre.core.Contribution;
import org.gyre.core.ExtensionPoint;
import org.gyre.core.assembly.CoefficientTool;
import org.gyre.core.io.Document;
import org.gyre.core.parameters.Declaration;
import org.gyre.core.parameters.Parameter;
import org.gyre.core.parameters.Parameters;
import org.gyre.model.InputException;
import org.gyre.model.units.Dimension;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code gyre tool TOOL}: one coefficient tool by itself. */
final class ToolCommand implements Command {
    /** What every tool takes besides its own parameters. */
    record Speeds(
            @Parameter(
                    label = "Speeds",
                    dimension = Dimension.SPEED,
                    help = "The signed spins to solve at, with synchronous whirl. Required.")
            List<Double> speeds) {
        Speeds {
            if (speeds.isEmpty()) {
                throw new InputException("parameter speeds is missing; give it like --speeds \"3000,6000 rpm\".");
            }
        }
    }

    @Override
    public String name() {
        return "tool";
    }

    @Override
    public String description() {
        return "One bearing, seal or damper calculation by an installed tool.";
    }

    private static List<Declaration> declarations(String id) {
        Contribution<CoefficientTool<?>> tool = ExtensionPoint.TOOLS.get(id);
        return tool.guard(() -> Parameters.of(tool.create().parameters()));
    }

    @Override
    public void declare(CommandSpec spec, List<String> arguments) {
        String installed = ExtensionPoint.TOOLS.contributions().stream()
                .map(Contribution::id)
                .collect(Collectors.joining(", "));
        Flags.positional(spec, "TOOL", installed.isEmpty() ? "None is installed." : "One of " + installed + ".");
        Flags.parameters(spec, Parameters.of(Speeds.class));
        if (!arguments.isEmpty() && !arguments.getFirst().startsWith("-")) {
            Flags.parameters(spec, declarations(arguments.getFirst()));
        }
        Output.declare(spec);
    }

    @Override
    public int run(ParseResult parsed, Console console) {
        Output output = new Output(parsed, console);
        String id = Flags.argument(parsed);
        Map<String, String> given = Flags.settings(parsed, Parameters.of(Speeds.class));
        Speeds speeds = Parameters.bind(Speeds.class, given);
        Document.Chapter chapter =
                Document.Chapter.of(Analyses.runTool(id, Flags.settings(parsed, declarations(id)), speeds.speeds()));
        return output.print(chapter.with(chapter.result().withWarnings(Parameters.warnings(Speeds.class, given))));
    }
}
