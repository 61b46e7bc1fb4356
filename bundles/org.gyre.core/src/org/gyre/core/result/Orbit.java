package org.gyre.core.result;

import org.apache.commons.math3.complex.Complex;

/**
 * The ellipse x = Re(X e^{iωt}), y = Re(Y e^{iωt}): the sum of a circle that turns with ω and one that turns against
 * it.
 */
public record Orbit(Complex x, Complex y) {
    /** The phasor F of the circle x + iy = F e^{iωt}, which for ω > 0 runs from +x to +y. */
    public Complex forward() {
        return x.add(y.multiply(Complex.I)).divide(2);
    }

    /** The phasor B of the circle x − iy = B e^{iωt}. */
    public Complex backward() {
        return x.subtract(y.multiply(Complex.I)).divide(2);
    }

    /** The semi-major axis: the largest distance from the centre. */
    public double major() {
        return forward().abs() + backward().abs();
    }

    /** The phasor of the motion along a direction, from +x towards +y. */
    public Complex along(double angle) {
        return x.multiply(Math.cos(angle)).add(y.multiply(Math.sin(angle)));
    }

    public Orbit times(Complex factor) {
        return new Orbit(x.multiply(factor), y.multiply(factor));
    }

    public Orbit minus(Orbit other) {
        return new Orbit(x.subtract(other.x), y.subtract(other.y));
    }
}
