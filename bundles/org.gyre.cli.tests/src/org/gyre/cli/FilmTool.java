package org.gyre.cli;

import org.gyre.core.assembly.CoefficientTool;
import org.gyre.core.parameters.Parameter;
import org.gyre.core.snapshot.Coefficients;
import org.gyre.core.snapshot.Dof;
import org.gyre.core.snapshot.OperatingPoint;
import org.gyre.model.units.Dimension;

/** A tool whose cross-coupling is half its damping times the spin. */
public final class FilmTool implements CoefficientTool<FilmTool.Input> {
    /** The tool's input. */
    public record Input(
            @Parameter(label = "Damping", dimension = Dimension.DAMPING, help = "100 % direct.")
            double directDamping) {}

    @Override
    public Class<Input> parameters() {
        return Input.class;
    }

    @Override
    public Coefficients coefficients(Input input, OperatingPoint point) {
        return Coefficients.builder()
                .set(Coefficients.Matrix.STIFFNESS, Dof.X, Dof.Y, input.directDamping() * point.spin() / 2)
                .build();
    }
}
