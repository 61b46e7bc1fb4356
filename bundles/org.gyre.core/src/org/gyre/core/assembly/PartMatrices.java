package org.gyre.core.assembly;

import java.util.Objects;
import org.gyre.core.snapshot.Dof;

/**
 * One part's terms in (M + Mf) q̈ + (C + ω G) q̇ + K q = f, where ω is the spin of its first node. Rows and columns are
 * numbered by {@link #index}.
 */
public final class PartMatrices {
    /**
     * The stiffness, in N/m or N·m/rad, that stands for a rigid joint between two nodes that both move. Against any
     * real shaft it is rigid to a millionth; a larger one would round away the shaft's own stiffness when added to it.
     */
    public static final double RIGID = 1e16;

    private static final int DOFS = 6;

    /** A matrix of the equation. */
    public enum Term {
        STIFFNESS,
        DAMPING,
        /** Mass that has weight. */
        MASS,
        /** Mass that has none, such as a seal's added mass. */
        FLUID_MASS,
        /** Per unit spin. */
        GYROSCOPIC
    }

    private final int size;
    private final double[] entries;

    public PartMatrices(int nodes) {
        size = DOFS * nodes;
        entries = new double[Term.values().length * size * size];
    }

    /** The row of a freedom of the part's first (0) or second (1) node. */
    public static int index(int node, Dof dof) {
        return DOFS * node + dof.ordinal();
    }

    public int nodes() {
        return size / DOFS;
    }

    public int size() {
        return size;
    }

    public double get(Term term, int row, int column) {
        return entries[at(term, row, column)];
    }

    public void add(Term term, int row, int column, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(term + " (" + row + ", " + column + ") is " + value);
        }
        entries[at(term, row, column)] += value;
    }

    /** Adds a term that acts on the first node's motion relative to the second's, or to the ground if there is none. */
    public void addRelative(Term term, Dof force, Dof motion, double value) {
        for (int row = 0; row < nodes(); row++) {
            for (int column = 0; column < nodes(); column++) {
                add(term, index(row, force), index(column, motion), row == column ? value : -value);
            }
        }
    }

    private int at(Term term, int row, int column) {
        return (term.ordinal() * size + Objects.checkIndex(row, size)) * size + Objects.checkIndex(column, size);
    }
}
