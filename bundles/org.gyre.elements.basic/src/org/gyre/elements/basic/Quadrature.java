package org.gyre.elements.basic;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Five-point Gauss quadrature over 0 ≤ ξ ≤ 1: exact to degree nine, and so for every matrix of a cone. */
final class Quadrature {
    static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(5, 0, 1);

    private Quadrature() {}

    static double integrate(DoubleUnaryOperator function) {
        return RULE.integrate(function::applyAsDouble);
    }
}
