package org.gyre.core.snapshot;

/** The 6×6 matrices of a link, which exerts −(Kq + Cq̇ + Mq̈) for a relative motion q. Immutable, in SI. */
public final class Coefficients {
    public static final Coefficients ZERO = builder().build();

    private static final int DOFS = 6;

    /** One of the three matrices. */
    public enum Matrix {
        STIFFNESS,
        DAMPING,
        MASS
    }

    private final double[] entries;

    private Coefficients(double[] entries) {
        this.entries = entries;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The force or moment along one freedom for unit motion along another. */
    public double get(Matrix matrix, Dof force, Dof motion) {
        return entries[index(matrix, force, motion)];
    }

    private static int index(Matrix matrix, Dof force, Dof motion) {
        return (matrix.ordinal() * DOFS + force.ordinal()) * DOFS + motion.ordinal();
    }

    /** Collects entries; those never set are zero. */
    public static final class Builder {
        private final double[] entries = new double[3 * DOFS * DOFS];

        private Builder() {}

        public Builder set(Matrix matrix, Dof force, Dof motion, double value) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException(matrix + " " + force + "," + motion + " is " + value);
            }
            entries[index(matrix, force, motion)] = value;
            return this;
        }

        public Coefficients build() {
            return new Coefficients(entries.clone());
        }
    }
}
