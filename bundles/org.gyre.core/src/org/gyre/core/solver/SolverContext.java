package org.gyre.core.solver;

import java.util.Set;
import org.gyre.core.assembly.Assembly;
import org.gyre.core.snapshot.Dof;
import org.gyre.core.snapshot.Rotor;
import org.gyre.model.units.Dimension;

/** What a running solver is given. Only Gyre implements it. Thread-safe. */
public interface SolverContext {
    Rotor rotor();

    /**
     * Assembles the rotor or a refinement of it. Extrapolation and the parts' warnings reach the result by themselves.
     */
    Assembly assemble(Rotor mesh, Set<Dof> dofs);

    /**
     * Reports the fraction done, from 0 to 1.
     *
     * @throws org.eclipse.core.runtime.OperationCanceledException if the user has cancelled
     */
    void progress(double fraction);

    /** An SI value with its unit, as the user wants to read it. */
    String format(double value, Dimension dimension);
}
