package org.gyre.cli;

import org.gyre.core.parameters.Parameter;
import org.gyre.core.result.Result;
import org.gyre.core.solver.Solver;
import org.gyre.core.solver.SolverContext;
import org.gyre.model.units.Dimension;

/** An acceptance check on the first shaft's length. */
public final class LimitSolver implements Solver<LimitSolver.Input> {
    /** The solver's input. */
    public record Input(
            @Parameter(label = "Limit", dimension = Dimension.LENGTH, help = "The longest allowed.")
            double limit) {}

    @Override
    public Class<Input> parameters() {
        return Input.class;
    }

    @Override
    public Result solve(Input input, SolverContext context) {
        Result.Builder result = Result.builder();
        return (context.rotor().shafts().getFirst().length() > input.limit() ? result.reject() : result).build();
    }
}
