package org.gyre.numerics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.gyre.numerics.ComplexVector;
import org.gyre.numerics.NumericalException;
import org.netlib.lapack.Dgeevx;
import org.netlib.lapack.Dlamch;
import org.netlib.util.doubleW;
import org.netlib.util.intW;

/** Dense eigenproblems by LAPACK. */
final class Lapack {
    static {
        // dlamch fills static fields on its first call, which must not race with another thread's.
        Dlamch.dlamch("E");
    }

    private Lapack() {}

    /** An eigenvalue and its right eigenvector of unit length. */
    record DensePair(Complex value, ComplexVector vector) {}

    /** The eigenpairs on or below the real axis, of a matrix stored by columns. The matrix is overwritten. */
    static List<DensePair> lowerEigenpairs(double[] matrix, int order) {
        if (!Arrays.stream(matrix).allMatch(Double::isFinite)) {
            throw new NumericalException("the matrices overflow");
        }
        double[] real = new double[order];
        double[] imaginary = new double[order];
        double[] vectors = new double[order * order];
        double[] work = new double[40 * order];
        intW info = new intW(0);
        double[] unused = new double[order];
        // No balancing: on a Krylov projection with tiny subdiagonal entries it spoils the eigenvectors.
        Dgeevx.dgeevx(
                "N",
                "N",
                "V",
                "N",
                order,
                matrix,
                0,
                order,
                real,
                0,
                imaginary,
                0,
                unused,
                0,
                1,
                vectors,
                0,
                order,
                new intW(0),
                new intW(0),
                new double[order],
                0,
                new doubleW(0),
                unused,
                0,
                unused,
                0,
                work,
                0,
                work.length,
                new int[2 * order],
                0,
                info);
        if (info.val != 0) {
            throw new NumericalException("the QR iteration did not converge");
        }
        List<DensePair> pairs = new ArrayList<>();
        for (int j = 0; j < order; j++) {
            // A conjugate pair shares two columns: the real part, then the imaginary part of the upper one.
            if (imaginary[j] <= 0) {
                boolean complex = imaginary[j] < 0;
                ComplexVector vector = new ComplexVector(order);
                System.arraycopy(vectors, (complex ? j - 1 : j) * order, vector.real(), 0, order);
                for (int i = 0; complex && i < order; i++) {
                    vector.imaginary()[i] = -vectors[j * order + i];
                }
                pairs.add(new DensePair(new Complex(real[j], imaginary[j]), vector));
            }
        }
        return pairs;
    }
}
