package org.gyre.core.tests;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.gyre.core.assembly.CoefficientTool;
import org.gyre.core.assembly.Element;
import org.gyre.core.assembly.PartMatrices;
import org.gyre.core.parameters.Parameter;
import org.gyre.core.result.Result;
import org.gyre.core.result.Table;
import org.gyre.core.snapshot.Coefficients;
import org.gyre.core.snapshot.Dof;
import org.gyre.core.snapshot.OperatingPoint;
import org.gyre.core.solver.Solver;
import org.gyre.core.solver.SolverContext;
import org.gyre.model.units.Dimension;

/** Contributions as a third party would write them. */
public final class Plugins {
    private Plugins() {}

    /** The input of the spring and of the tool. */
    public record Rate(
            @Parameter(label = "Stiffness", dimension = Dimension.STIFFNESS, positive = true, help = "")
            double stiffness,

            @Parameter(label = "Preloads", dimension = Dimension.FORCE, help = "Read, but without effect.")
            List<Double> preloads) {}

    /** No input. */
    public record Nothing() {}

    /** A radial spring. */
    public static final class Spring implements Element<Rate> {
        @Override
        public Class<Rate> parameters() {
            return Rate.class;
        }

        @Override
        public void contribute(Rate rate, OperatingPoint point, PartMatrices matrices) {
            matrices.addRelative(PartMatrices.Term.STIFFNESS, Dof.X, Dof.X, rate.stiffness());
            matrices.addRelative(PartMatrices.Term.STIFFNESS, Dof.Y, Dof.Y, rate.stiffness());
        }
    }

    /** A bearing whose stiffness is the given one at 100 rad/s, and grows with the spin. */
    public static final class Stiffening implements CoefficientTool<Rate> {
        static final AtomicInteger CALLS = new AtomicInteger();

        @Override
        public Class<Rate> parameters() {
            return Rate.class;
        }

        @Override
        public Coefficients coefficients(Rate rate, OperatingPoint point) {
            CALLS.incrementAndGet();
            point.warn("the film is thin.");
            double stiffness = rate.stiffness() * point.spin() / 100;
            return Coefficients.builder()
                    .set(Coefficients.Matrix.STIFFNESS, Dof.X, Dof.X, stiffness)
                    .set(Coefficients.Matrix.STIFFNESS, Dof.Y, Dof.Y, stiffness)
                    .build();
        }
    }

    /** Reports the half-bandwidth of the lateral equations. */
    public static final class Bandwidth implements Solver<Nothing> {
        @Override
        public Class<Nothing> parameters() {
            return Nothing.class;
        }

        @Override
        public Result solve(Nothing settings, SolverContext context) {
            int band =
                    context.assemble(context.rotor(), Dof.LATERAL).newMatrix().halfBandwidth();
            return Result.builder()
                    .table(Table.builder("band", "Band")
                            .text("half", "Half")
                            .row(band)
                            .build())
                    .build();
        }
    }

    /** Divides by zero. */
    public static final class Faulty implements Solver<Nothing> {
        @Override
        public Class<Nothing> parameters() {
            return Nothing.class;
        }

        @Override
        public Result solve(Nothing settings, SolverContext context) {
            return Result.builder()
                    .note(String.valueOf(1 / context.rotor().probes().size()))
                    .build();
        }
    }
}
