package org.gyre.cli;

import java.util.List;
import org.gyre.core.Analyses;
import org.gyre.core.Contribution;
import org.gyre.core.io.Document;
import org.gyre.core.parameters.Declaration;
import org.gyre.core.parameters.Parameters;
import org.gyre.core.snapshot.AnalysisRequest;
import org.gyre.core.snapshot.Rotor;
import org.gyre.core.solver.Solver;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code gyre SOLVER MODEL}: one analysis, with a flag for each of the solver's parameters. */
record SolverCommand(Contribution<Solver<?>> solver) implements Command {
    @Override
    public String name() {
        return solver.id();
    }

    @Override
    public String description() {
        return solver.description().isEmpty() ? solver.label() : solver.description();
    }

    private List<Declaration> declarations() {
        return solver.guard(() -> Parameters.of(solver.create().parameters()));
    }

    @Override
    public void declare(CommandSpec spec, List<String> arguments) {
        Flags.model(spec);
        Flags.parameters(spec, declarations());
        Output.declare(spec);
    }

    @Override
    public int run(ParseResult parsed, Console console) {
        Output output = new Output(parsed, console);
        Rotor rotor = output.open(parsed);
        AnalysisRequest request =
                new AnalysisRequest(solver.label(), solver.id(), Flags.settings(parsed, declarations()));
        return output.print(Document.of(rotor, Document.Chapter.of(Analyses.run(rotor, request, output.progress()))));
    }
}
