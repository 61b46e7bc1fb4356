package org.gyre.numerics.internal;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.gyre.numerics.ComplexVector;
import org.gyre.numerics.QuadraticPencil;

/** Measures of how far a computed eigenpair or solution can be trusted, taken on the full matrices. */
public final class Residuals {
    private Residuals() {}

    /** (|λ|²|M| + |λ||C| + |K|) · moduli: the size of the terms that cancel in each row of Q(λ) u. */
    public static double[] scale(QuadraticPencil pencil, double modulus, double[] moduli) {
        double[] sum = pencil.stiffness().absoluteTimes(moduli);
        double[] damping = pencil.damping().absoluteTimes(moduli);
        double[] mass = pencil.mass().absoluteTimes(moduli);
        for (int i = 0; i < sum.length; i++) {
            sum[i] += modulus * (damping[i] + modulus * mass[i]);
        }
        return sum;
    }

    /**
     * The smallest relative change to the rows of M, C and K that makes a pair exact. Its vector's largest entry is 1.
     */
    static double backwardError(QuadraticPencil pencil, Complex value, ComplexVector vector) {
        double[] residual = pencil.stiffness()
                .times(vector)
                .plus(value, pencil.damping().times(vector))
                .plus(value.multiply(value), pencil.mass().times(vector))
                .moduli();
        double[] ones = new double[residual.length];
        Arrays.fill(ones, 1);
        double[] rows = scale(pencil, value.abs(), ones);
        double worst = 0;
        for (int i = 0; i < rows.length; i++) {
            worst = Math.max(worst, residual[i] == 0 ? 0 : residual[i] / rows[i]);
        }
        return worst;
    }

    /** ε |u|ᵀ|K||u| over the mode's inertia and damping terms: the relative change that rounding K can make in λ. */
    static double roundingError(QuadraticPencil pencil, Complex value, ComplexVector vector) {
        double[] moduli = vector.moduli();
        double noise =
                Math.ulp(0.5) * KrylovBasis.dot(moduli, pencil.stiffness().absoluteTimes(moduli));
        double inertia = vector.dot(pencil.mass().times(vector)).abs();
        double damping = vector.dot(pencil.damping().times(vector)).abs();
        double signal = value.abs() * (value.abs() * inertia + damping);
        return signal == 0 ? Double.POSITIVE_INFINITY : noise / signal;
    }
}
