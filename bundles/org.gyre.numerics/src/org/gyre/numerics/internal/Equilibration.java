package org.gyre.numerics.internal;

import org.gyre.numerics.NumericalException;

/** Scale factors that bring the diagonal of a matrix near one, so that pivoting is not misled by units or penalties. */
final class Equilibration {
    private Equilibration() {}

    /** The power of two, hence exact, by which a row and its column are both multiplied. */
    static double factor(double diagonal, double largestInRow) {
        if (!(largestInRow > 0) || Double.isInfinite(largestInRow)) {
            throw new NumericalException("the equations are singular");
        }
        return Math.scalb(1.0, -Math.getExponent(Math.max(diagonal, 1e-6 * largestInRow)) / 2);
    }
}
