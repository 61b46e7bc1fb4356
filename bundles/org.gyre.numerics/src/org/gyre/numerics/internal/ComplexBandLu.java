package org.gyre.numerics.internal;

import org.apache.commons.math3.complex.Complex;
import org.gyre.numerics.BandMatrix;
import org.gyre.numerics.ComplexVector;
import org.gyre.numerics.NumericalException;
import org.gyre.numerics.QuadraticPencil;

/** Gaussian elimination with partial pivoting of the equilibrated Q(λ). The Java LAPACK has no complex routines. */
public final class ComplexBandLu {
    private final int size;
    private final int band;
    /** Entry (i, j) is at {@code offset(i) + j}; pivoting widens the upper band to twice the half-bandwidth. */
    private final double[] re;

    private final double[] im;
    private final double[] scale;
    private final int[] pivots;
    /** The last column in use in each row of U. */
    private final int[] reach;

    public ComplexBandLu(QuadraticPencil pencil, Complex lambda) {
        size = pencil.mass().size();
        band = pencil.mass().halfBandwidth();
        re = new double[size * (3 * band + 1)];
        im = new double[re.length];
        scale = new double[size];
        pivots = new int[size];
        reach = new int[size];
        fill(pencil, lambda);
        int last = 0;
        for (int k = 0; k < size; k++) {
            pivots[k] = pivotRow(k);
            last = Math.max(last, Math.min(size - 1, pivots[k] + band));
            reach[k] = last;
            swapRows(k, pivots[k], last);
            eliminateBelow(k, last);
        }
    }

    private int offset(int row) {
        return (3 * row + 1) * band;
    }

    private void fill(QuadraticPencil pencil, Complex lambda) {
        Complex square = lambda.multiply(lambda);
        BandMatrix mass = pencil.mass();
        for (int row = 0; row < size; row++) {
            double largest = 0;
            for (int column = mass.from(row); column < mass.to(row); column++) {
                double m = mass.get(row, column);
                double c = pencil.damping().get(row, column);
                int at = offset(row) + column;
                re[at] = square.getReal() * m
                        + lambda.getReal() * c
                        + pencil.stiffness().get(row, column);
                im[at] = square.getImaginary() * m + lambda.getImaginary() * c;
                largest = Math.max(largest, magnitude(at));
            }
            scale[row] = Equilibration.factor(magnitude(offset(row) + row), largest);
        }
        for (int row = 0; row < size; row++) {
            for (int column = mass.from(row); column < mass.to(row); column++) {
                re[offset(row) + column] *= scale[row] * scale[column];
                im[offset(row) + column] *= scale[row] * scale[column];
            }
        }
    }

    private double magnitude(int at) {
        return Math.abs(re[at]) + Math.abs(im[at]);
    }

    private int pivotRow(int k) {
        int best = k;
        for (int row = k + 1; row <= Math.min(size - 1, k + band); row++) {
            if (magnitude(offset(row) + k) > magnitude(offset(best) + k)) {
                best = row;
            }
        }
        if (!(magnitude(offset(best) + k) > 0)) {
            throw new NumericalException("the equations are singular");
        }
        return best;
    }

    private void swapRows(int k, int other, int last) {
        for (int column = k; other != k && column <= last; column++) {
            swap(re, offset(k) + column, offset(other) + column);
            swap(im, offset(k) + column, offset(other) + column);
        }
    }

    private static void swap(double[] values, int first, int second) {
        double kept = values[first];
        values[first] = values[second];
        values[second] = kept;
    }

    private void eliminateBelow(int k, int last) {
        int top = offset(k);
        double norm = re[top + k] * re[top + k] + im[top + k] * im[top + k];
        double inverseRe = re[top + k] / norm;
        double inverseIm = -im[top + k] / norm;
        for (int row = k + 1; row <= Math.min(size - 1, k + band); row++) {
            int at = offset(row);
            double a = re[at + k] * inverseRe - im[at + k] * inverseIm;
            double b = re[at + k] * inverseIm + im[at + k] * inverseRe;
            re[at + k] = a;
            im[at + k] = b;
            if (a != 0 || b != 0) {
                for (int column = k + 1; column <= last; column++) {
                    re[at + column] -= a * re[top + column] - b * im[top + column];
                    im[at + column] -= a * im[top + column] + b * re[top + column];
                }
            }
        }
    }

    public ComplexVector solve(ComplexVector load) {
        double[] x = new double[size];
        double[] y = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = scale[i] * load.real()[i];
            y[i] = scale[i] * load.imaginary()[i];
        }
        for (int k = 0; k < size; k++) {
            swap(x, k, pivots[k]);
            swap(y, k, pivots[k]);
            for (int row = k + 1; row <= Math.min(size - 1, k + band); row++) {
                int at = offset(row) + k;
                x[row] -= re[at] * x[k] - im[at] * y[k];
                y[row] -= re[at] * y[k] + im[at] * x[k];
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            int at = offset(k);
            double a = x[k];
            double b = y[k];
            for (int column = k + 1; column <= reach[k]; column++) {
                a -= re[at + column] * x[column] - im[at + column] * y[column];
                b -= re[at + column] * y[column] + im[at + column] * x[column];
            }
            double norm = re[at + k] * re[at + k] + im[at + k] * im[at + k];
            x[k] = (a * re[at + k] + b * im[at + k]) / norm;
            y[k] = (b * re[at + k] - a * im[at + k]) / norm;
        }
        for (int i = 0; i < size; i++) {
            x[i] *= scale[i];
            y[i] *= scale[i];
        }
        return new ComplexVector(x, y);
    }

    /** The natural logarithm of det Q(λ), on any branch. */
    Complex logDeterminant() {
        double a = 1;
        double b = 0;
        long exponent = 0;
        for (int k = 0; k < size; k++) {
            int at = offset(k) + k;
            double sign = pivots[k] == k ? 1 : -1;
            double nextA = sign * (a * re[at] - b * im[at]);
            double nextB = sign * (a * im[at] + b * re[at]);
            int shift = Math.getExponent(Math.abs(nextA) + Math.abs(nextB));
            a = Math.scalb(nextA, -shift);
            b = Math.scalb(nextB, -shift);
            exponent += shift - 2L * Math.getExponent(scale[k]);
        }
        return new Complex(a, b).log().add(exponent * Math.log(2));
    }
}
