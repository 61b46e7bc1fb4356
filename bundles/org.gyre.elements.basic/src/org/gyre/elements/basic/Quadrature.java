package org.gyre.elements.basic;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Five-point Gauss quadrature over 0 ≤ ξ ≤ 1: exact to degree nine, and so for every matrix of a cone. */
final class Quadrature {
    static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(5, 0, 1);

    private static final GaussIntegrator FINE = new GaussIntegratorFactory().legendre(32, 0, 1);

    private Quadrature() {}

    /** For a function that is no polynomial, such as the flexibility of a steep cone. */
    static double integrateFinely(DoubleUnaryOperator function) {
        return FINE.integrate(function::applyAsDouble);
    }

    static double integrate(DoubleUnaryOperator function) {
        return RULE.integrate(function::applyAsDouble);
    }
}
