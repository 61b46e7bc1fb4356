package org.gyre.numerics;

import org.apache.commons.math3.complex.Complex;

/** A root λ of det(λ²M + λC + K) = 0 with its vector; of a conjugate pair, the one above the real axis. */
public final class Eigenpair {
    private final Complex value;
    private final ComplexVector vector;
    private final double roundingError;

    public Eigenpair(Complex value, ComplexVector vector, double roundingError) {
        this.value = value;
        this.vector = vector;
        this.roundingError = roundingError;
    }

    public Complex value() {
        return value;
    }

    public ComplexVector vector() {
        return vector;
    }

    /** How far rounding the entries of K can move the value, relative to its modulus. */
    public double roundingError() {
        return roundingError;
    }
}
