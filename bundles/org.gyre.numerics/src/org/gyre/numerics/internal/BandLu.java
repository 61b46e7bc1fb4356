package org.gyre.numerics.internal;

import org.gyre.numerics.BandMatrix;
import org.gyre.numerics.NumericalException;
import org.netlib.lapack.Dgbtf2;
import org.netlib.lapack.Dgbtrs;
import org.netlib.util.intW;

/** LAPACK's LU factorisation of an equilibrated real band matrix, with partial pivoting. */
public final class BandLu {
    private final int size;
    private final int band;
    private final int stride;
    private final double[] scale;
    private final double[] factors;
    private final int[] pivots;

    public BandLu(BandMatrix matrix) {
        size = matrix.size();
        band = matrix.halfBandwidth();
        stride = 3 * band + 1;
        scale = new double[size];
        factors = new double[size * stride];
        pivots = new int[size];
        for (int row = 0; row < size; row++) {
            double largest = 0;
            for (int column = matrix.from(row); column < matrix.to(row); column++) {
                largest = Math.max(largest, Math.abs(matrix.get(row, column)));
            }
            scale[row] = Equilibration.factor(Math.abs(matrix.get(row, row)), largest);
        }
        for (int row = 0; row < size; row++) {
            for (int column = matrix.from(row); column < matrix.to(row); column++) {
                factors[column * stride + 2 * band + row - column] =
                        scale[row] * matrix.get(row, column) * scale[column];
            }
        }
        intW info = new intW(0);
        Dgbtf2.dgbtf2(size, size, band, band, factors, 0, stride, pivots, 0, info);
        if (info.val != 0) {
            throw new NumericalException("the equations are singular");
        }
    }

    public double[] solve(double[] load) {
        double[] solution = new double[size];
        for (int i = 0; i < size; i++) {
            solution[i] = scale[i] * load[i];
        }
        Dgbtrs.dgbtrs("N", size, band, band, 1, factors, 0, stride, pivots, 0, solution, 0, size, new intW(0));
        for (int i = 0; i < size; i++) {
            solution[i] *= scale[i];
        }
        return solution;
    }
}
