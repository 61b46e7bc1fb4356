package org.gyre.solvers.statics;

import org.gyre.core.assembly.PartMatrices;
import org.gyre.core.assembly.PartMatrices.Term;
import org.gyre.core.result.Table;
import org.gyre.core.snapshot.Dof;
import org.gyre.core.snapshot.Part;

/**
 * Sums of mass and its moments about z = 0, taken as the kinetic energy of rigid motions in the parts' own matrices.
 */
record MassProperties(double mass, double firstMoment, double secondMoment, double polarInertia) {
    static final MassProperties NONE = new MassProperties(0, 0, 0, 0);

    static MassProperties of(Part part, PartMatrices matrices) {
        double[] lift = new double[matrices.size()];
        double[] tilt = new double[matrices.size()];
        double[] twist = new double[matrices.size()];
        for (int i = 0; i < part.nodes().size(); i++) {
            lift[PartMatrices.index(i, Dof.Y)] = 1;
            tilt[PartMatrices.index(i, Dof.Y)] = part.nodes().get(i).z();
            tilt[PartMatrices.index(i, Dof.RX)] = -1;
            twist[PartMatrices.index(i, Dof.RZ)] = 1;
        }
        return new MassProperties(
                form(lift, matrices, lift),
                form(lift, matrices, tilt),
                form(tilt, matrices, tilt),
                form(twist, matrices, twist));
    }

    private static double form(double[] left, PartMatrices matrices, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; j < right.length; j++) {
                sum += left[i] * matrices.get(Term.MASS, i, j) * right[j];
            }
        }
        return sum;
    }

    MassProperties plus(MassProperties other) {
        return new MassProperties(
                mass + other.mass,
                firstMoment + other.firstMoment,
                secondMoment + other.secondMoment,
                polarInertia + other.polarInertia);
    }

    /** The z of the centre of mass, as a table's cell. */
    Object centre() {
        return mass > 0 ? firstMoment / mass : Table.BLANK;
    }

    /** About a diameter through the centre of mass. */
    double diametralInertia() {
        return mass > 0 ? Math.max(0, secondMoment - firstMoment * firstMoment / mass) : secondMoment;
    }
}
