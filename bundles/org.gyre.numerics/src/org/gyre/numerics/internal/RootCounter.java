package org.gyre.numerics.internal;

import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;
import org.gyre.numerics.QuadraticPencil;

/**
 * Counts the eigenvalues inside a circle that a search has missed, by the argument principle: det Q(λ), divided by
 * (λ − r) for each known root r, turns once round the origin for each root left inside. It shares nothing with the
 * Krylov search. The matrices are real, so half the circle serves.
 */
final class RootCounter {
    private static final int ARCS = 8;
    private static final int MAX_HALVINGS = 14;
    /** The largest change of the complex logarithm that one step may make; well below π, so that no turn hides. */
    private static final double STEP = 1;

    private final QuadraticPencil pencil;
    private final double radius;
    private final List<Complex> known;

    private RootCounter(QuadraticPencil pencil, double radius, List<Complex> known) {
        this.pencil = pencil;
        this.radius = radius;
        this.known = known;
    }

    /**
     * @param known roots on or above the real axis; those outside the circle need not be accurate, and smooth the path
     * @return empty if a root lies too close to the circle to tell
     */
    static OptionalInt missing(QuadraticPencil pencil, double radius, List<Complex> known) {
        RootCounter counter = new RootCounter(pencil, radius, known);
        double turned = 0;
        Complex start = counter.logarithm(0);
        for (int arc = 0; arc < ARCS && !Double.isNaN(turned); arc++) {
            double to = Math.PI * (arc + 1) / ARCS;
            Complex end = counter.logarithm(to);
            turned += counter.turn(Math.PI * arc / ARCS, start, to, end, 0);
            start = end;
        }
        return Double.isNaN(turned) ? OptionalInt.empty() : OptionalInt.of((int) Math.round(turned / Math.PI));
    }

    private double turn(double from, Complex start, double to, Complex end, int halvings) {
        double half = (from + to) / 2;
        Complex middle = logarithm(half);
        Complex first = change(start, middle);
        Complex second = change(middle, end);
        if (first.abs() < STEP && second.abs() < STEP) {
            return first.getImaginary() + second.getImaginary();
        }
        double left = halvings == MAX_HALVINGS ? Double.NaN : turn(from, start, half, middle, halvings + 1);
        return Double.isNaN(left) ? left : left + turn(half, middle, to, end, halvings + 1);
    }

    private static Complex change(Complex from, Complex to) {
        Complex difference = to.subtract(from);
        return new Complex(difference.getReal(), Math.IEEEremainder(difference.getImaginary(), 2 * Math.PI));
    }

    private Complex logarithm(double angle) {
        Complex lambda = new Complex(radius * Math.cos(angle), radius * Math.sin(angle));
        Complex sum = new ComplexBandLu(pencil, lambda).logDeterminant();
        for (Complex root : known) {
            Complex factor = lambda.subtract(root);
            if (root.getImaginary() != 0) {
                factor = factor.multiply(lambda.subtract(root.conjugate()));
            }
            sum = sum.subtract(factor.log());
        }
        return sum;
    }
}
