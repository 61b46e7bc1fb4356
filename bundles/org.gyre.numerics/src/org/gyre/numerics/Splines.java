package org.gyre.numerics;

import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.gyre.numerics.internal.BandLu;

/** Interpolation through tabulated points. */
public final class Splines {
    private Splines() {}

    /**
     * The cubic spline whose third derivative is continuous at the second and the last but one point: a line through
     * two points, a parabola through three. Unlike the natural spline of Commons Math it reproduces any cubic, and so
     * stays accurate in the end intervals.
     */
    public static PolynomialSplineFunction notAKnot(double[] x, double[] y) {
        int last = x.length - 1;
        double[] curvature = last < 2 ? new double[2] : curvatures(x, y);
        PolynomialFunction[] pieces = new PolynomialFunction[last];
        for (int i = 0; i < last; i++) {
            double h = x[i + 1] - x[i];
            double slope = (y[i + 1] - y[i]) / h - h * (2 * curvature[i] + curvature[i + 1]) / 6;
            pieces[i] = new PolynomialFunction(
                    new double[] {y[i], slope, curvature[i] / 2, (curvature[i + 1] - curvature[i]) / (6 * h)});
        }
        return new PolynomialSplineFunction(x, pieces);
    }

    private static double[] curvatures(double[] x, double[] y) {
        int last = x.length - 1;
        BandMatrix equations = new BandMatrix(x.length, 2);
        double[] load = new double[x.length];
        for (int i = 1; i < last; i++) {
            double left = x[i] - x[i - 1];
            double right = x[i + 1] - x[i];
            equations.add(i, i - 1, left);
            equations.add(i, i, 2 * (left + right));
            equations.add(i, i + 1, right);
            load[i] = 6 * ((y[i + 1] - y[i]) / right - (y[i] - y[i - 1]) / left);
        }
        addEndCondition(equations, x, 0, 1);
        addEndCondition(equations, x, last, -1);
        return new BandLu(equations).solve(load);
    }

    private static void addEndCondition(BandMatrix equations, double[] x, int end, int inward) {
        double outer = Math.abs(x[end + inward] - x[end]);
        double inner = Math.abs(x[end + 2 * inward] - x[end + inward]);
        // With three points both ends would state one condition; a constant curvature replaces it.
        double third = x.length == 3 ? 0 : outer;
        equations.add(end, end, inner);
        equations.add(end, end + inward, -inner - third);
        equations.add(end, end + 2 * inward, third);
    }
}
