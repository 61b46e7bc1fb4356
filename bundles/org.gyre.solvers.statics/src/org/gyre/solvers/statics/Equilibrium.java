package org.gyre.solvers.statics;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.gyre.core.CalculationException;
import org.gyre.core.assembly.Assembly;
import org.gyre.core.assembly.PartMatrices;
import org.gyre.core.assembly.PartMatrices.Term;
import org.gyre.core.snapshot.Connector;
import org.gyre.core.snapshot.Dof;
import org.gyre.core.snapshot.Node;
import org.gyre.core.snapshot.Part;
import org.gyre.core.snapshot.Part.Kind;
import org.gyre.core.snapshot.Rotor;
import org.gyre.core.snapshot.SteadyLoad;
import org.gyre.core.solver.SolverContext;
import org.gyre.model.InputException;
import org.gyre.numerics.BandMatrix;
import org.gyre.numerics.ComplexVector;
import org.gyre.numerics.NumericalException;
import org.gyre.numerics.QuadraticPencil;

/** The solution of K q = weight + steady loads, and the forces in each part that follow from it. */
final class Equilibrium {
    /** N/m of a rigid support on the ground, where no stiffness can be too large. */
    private static final double PINNED = 1e30;

    private static final Dof[] DOFS = Dof.values();

    private final Assembly assembly;
    private final double speed;
    private final boolean rigidBearings;
    private final double[] displacement;
    private final boolean stable;

    Equilibrium(SolverContext context, Rotor mesh, double speed, boolean rigidBearings) {
        Set<Dof> dofs = EnumSet.copyOf(Dof.LATERAL);
        mesh.loads().forEach(load -> dofs.add(load.dof()));
        this.assembly = context.assemble(mesh, dofs);
        this.speed = speed;
        this.rigidBearings = rigidBearings;
        BandMatrix stiffness = assembly.newMatrix();
        BandMatrix inPlane = assembly.newMatrix();
        ComplexVector load = new ComplexVector(assembly.size());
        for (Part part : mesh.parts()) {
            if (carries(part)) {
                add(part, stiffness, inPlane, load.real());
            }
        }
        for (SteadyLoad applied : mesh.loads()) {
            if (!applied.node().has(applied.dof())) {
                throw new InputException(
                        "Load \"" + applied.name() + "\": a pedestal does not tilt; move the moment to a shaft.");
            }
            load.real()[assembly.index(applied.node(), applied.dof())] += applied.value();
        }
        try {
            BandMatrix none = assembly.newMatrix();
            displacement = new QuadraticPencil(none, none, stiffness)
                    .solve(Complex.ZERO, load)
                    .real();
        } catch (NumericalException e) {
            throw new CalculationException("There is no static solution: " + Supports.likelyCause(mesh), e);
        }
        stable = inPlane.isPositiveDefinite();
    }

    /** With rigid bearings, seals and dampers carry nothing and pedestals stand still. */
    boolean carries(Part part) {
        boolean idle = part.kind() != Kind.BEARING || part.nodes().stream().allMatch(Node::isPedestal);
        return !(rigidBearings && part.data() instanceof Connector && idle);
    }

    private void add(Part part, BandMatrix stiffness, BandMatrix inPlane, double[] load) {
        PartMatrices matrices = matrices(part);
        int[] indices = assembly.indices(part);
        for (int i = 0; i < indices.length; i++) {
            if (indices[i] < 0) {
                continue;
            }
            load[indices[i]] += weight(matrices, i);
            for (int j = 0; j < indices.length; j++) {
                if (indices[j] >= 0) {
                    stiffness.add(indices[i], indices[j], matrices.get(Term.STIFFNESS, i, j));
                    inPlane.add(indices[i], indices[j], plane(i) == plane(j) ? matrices.get(Term.STIFFNESS, i, j) : 0);
                }
            }
        }
    }

    private static Dof plane(int row) {
        return DOFS[row % DOFS.length].plane();
    }

    /** The consistent load of gravity on one row: the mass matrix times a uniform acceleration along −y. */
    private double weight(PartMatrices matrices, int row) {
        double mass = 0;
        for (int node = 0; node < matrices.nodes(); node++) {
            mass += matrices.get(Term.MASS, row, PartMatrices.index(node, Dof.Y));
        }
        return -mass * assembly.rotor().gravity();
    }

    private PartMatrices matrices(Part part) {
        PartMatrices matrices = assembly.matrices(part, speed);
        if (!rigidBearings || part.kind() != Kind.PEDESTAL && !Supports.isRadialBearing(part)) {
            return matrices;
        }
        // Only the radial terms become rigid; tilt, axial and twist stiffness stay as given.
        boolean joinsShafts = part.nodes().size() == 2 && part.nodes().stream().noneMatch(Node::isPedestal);
        for (Dof radial : List.of(Dof.X, Dof.Y)) {
            for (int node = 0; node < matrices.nodes(); node++) {
                int row = PartMatrices.index(node, radial);
                for (int other = 0; other < matrices.size(); other++) {
                    matrices.add(Term.STIFFNESS, row, other, -matrices.get(Term.STIFFNESS, row, other));
                    matrices.add(Term.STIFFNESS, other, row, -matrices.get(Term.STIFFNESS, other, row));
                }
                matrices.add(Term.STIFFNESS, row, row, joinsShafts ? 0 : PINNED);
            }
        }
        if (joinsShafts) {
            matrices.addRelative(Term.STIFFNESS, Dof.X, Dof.X, PartMatrices.RIGID);
            matrices.addRelative(Term.STIFFNESS, Dof.Y, Dof.Y, PartMatrices.RIGID);
        }
        return matrices;
    }

    Rotor rotor() {
        return assembly.rotor();
    }

    boolean uses(Dof dof) {
        return assembly.index(rotor().nodes().getFirst(), dof) >= 0;
    }

    /** False if the direct stiffness has a mode of negative energy, as a buckled shaft has. */
    boolean isStable() {
        return stable;
    }

    double displacement(Node node, Dof dof) {
        int index = assembly.index(node, dof);
        return index < 0 ? 0 : displacement[index];
    }

    /** K q − weight: the forces and moments that the nodes exert on a part, by its rows. */
    double[] endForces(Part part) {
        PartMatrices matrices = matrices(part);
        int[] indices = assembly.indices(part);
        double[] forces = new double[indices.length];
        for (int i = 0; i < indices.length; i++) {
            for (int j = 0; j < indices.length && indices[i] >= 0; j++) {
                forces[i] += indices[j] < 0 ? 0 : matrices.get(Term.STIFFNESS, i, j) * displacement[indices[j]];
            }
            forces[i] -= weight(matrices, i);
        }
        return forces;
    }
}
