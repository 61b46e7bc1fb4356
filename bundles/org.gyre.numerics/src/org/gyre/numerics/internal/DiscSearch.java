package org.gyre.numerics.internal;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.gyre.numerics.ComplexVector;
import org.gyre.numerics.Eigenpair;
import org.gyre.numerics.NumericalException;
import org.gyre.numerics.QuadraticPencil;
import org.gyre.numerics.internal.KrylovBasis.Ritz;

/** Grows a Krylov basis until every eigenvalue in a disc has converged and the root count agrees. */
final class DiscSearch {
    /** Bounds the dense eigenproblem, whose time is cubic in it. */
    private static final int MAX_DIMENSION = 1200;
    /** A circle this far, relatively, from every Ritz value is easy to count on. */
    private static final double CLEARANCE = 0.04;

    private DiscSearch() {}

    /** The eigenpairs inside a circle a little larger than the radius asked for. */
    record Disc(double radius, List<Eigenpair> pairs) {}

    /** Empty if the count cannot be matched with this shift. */
    static Optional<Disc> find(QuadraticPencil pencil, double radius, double shift) {
        KrylovBasis basis = new KrylovBasis(pencil, shift, radius);
        int dimension = 28;
        while (true) {
            boolean spaceLeft = basis.growTo(dimension);
            List<Ritz> ritz = basis.ritzPairs();
            double circle = clearCircle(ritz.stream().map(Ritz::value).toList(), radius);
            List<Ritz> inside =
                    ritz.stream().filter(pair -> pair.value().abs() < circle).toList();
            if (inside.stream().allMatch(Ritz::converged)) {
                List<Complex> near = ritz.stream()
                        .map(Ritz::value)
                        .filter(value -> value.abs() < 20 * circle)
                        .toList();
                int missing = RootCounter.missing(pencil, circle, near).orElse(1);
                if (missing == 0) {
                    return Optional.of(new Disc(
                            circle,
                            inside.stream()
                                    .map(pair -> eigenpair(pencil, basis, pair))
                                    .toList()));
                }
                spaceLeft = missing > 0 && (basis.addSeed() || spaceLeft);
            }
            if (!spaceLeft) {
                return Optional.empty();
            }
            if (dimension >= MAX_DIMENSION) {
                throw new NumericalException("the range holds more eigenvalues than one search can find; narrow it");
            }
            int wanted = inside.stream().mapToInt(Ritz::multiplicity).sum();
            dimension = Math.min(MAX_DIMENSION, Math.max(dimension + Math.max(10, dimension / 4), 2 * wanted + 20));
        }
    }

    /** The first radius from 1.03 to 1.3 times the given one that keeps clear of the values, or else the clearest. */
    private static double clearCircle(List<Complex> values, double radius) {
        double best = radius;
        double bestClearance = -1;
        for (int percent = 103; percent <= 130 && bestClearance < CLEARANCE; percent++) {
            double circle = radius * percent / 100;
            double clearance = values.stream()
                    .mapToDouble(value -> Math.abs(value.abs() / circle - 1))
                    .min()
                    .orElse(1);
            if (clearance > bestClearance) {
                best = circle;
                bestClearance = clearance;
            }
        }
        return best;
    }

    private static Eigenpair eigenpair(QuadraticPencil pencil, KrylovBasis basis, Ritz pair) {
        ComplexVector vector = basis.displacement(pair);
        return new Eigenpair(pair.value(), vector, Residuals.roundingError(pencil, pair.value(), vector));
    }
}
