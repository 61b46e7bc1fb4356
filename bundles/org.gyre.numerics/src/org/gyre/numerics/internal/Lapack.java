package org.gyre.numerics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.gyre.numerics.ComplexVector;
import org.gyre.numerics.NumericalException;
import org.netlib.lapack.Dgehrd;
import org.netlib.lapack.Dhseqr;
import org.netlib.lapack.Dlamch;
import org.netlib.lapack.Dorghr;
import org.netlib.lapack.Dtrevc;
import org.netlib.util.intW;

/** Dense eigenproblems by LAPACK. */
final class Lapack {
    static {
        // dlamch fills static fields on its first call, which must not race with another thread's.
        Dlamch.dlamch("E");
    }

    private Lapack() {}

    /** An eigenvalue and its right eigenvector, whose largest entry is about one. */
    record DensePair(Complex value, ComplexVector vector) {}

    /** The eigenpairs on or below the real axis, of a matrix stored by columns. The matrix is overwritten. */
    static List<DensePair> lowerEigenpairs(double[] matrix, int order) {
        if (!Arrays.stream(matrix).allMatch(Double::isFinite)) {
            throw new NumericalException("the matrices overflow");
        }
        double[] real = new double[order];
        double[] imaginary = new double[order];
        double[] vectors = decompose(matrix, order, real, imaginary);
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

    /** The steps of dgeev without its balancing, which spoils the eigenvectors of a Krylov projection. */
    private static double[] decompose(double[] matrix, int order, double[] real, double[] imaginary) {
        double[] work = new double[40 * order];
        double[] reflectors = new double[order];
        intW info = new intW(0);
        Dgehrd.dgehrd(order, 1, order, matrix, 0, order, reflectors, 0, work, 0, work.length, info);
        double[] vectors = matrix.clone();
        Dorghr.dorghr(order, 1, order, vectors, 0, order, reflectors, 0, work, 0, work.length, info);
        Dhseqr.dhseqr(
                "S",
                "V",
                order,
                1,
                order,
                matrix,
                0,
                order,
                real,
                0,
                imaginary,
                0,
                vectors,
                0,
                order,
                work,
                0,
                work.length,
                info);
        if (info.val != 0) {
            throw new NumericalException("the QR iteration did not converge");
        }
        // dtrevc calls dlaln2, whose scratch arrays are static. No other routine used here writes to a static field.
        synchronized (Dtrevc.class) {
            Dtrevc.dtrevc(
                    "R",
                    "B",
                    new boolean[order],
                    0,
                    order,
                    matrix,
                    0,
                    order,
                    new double[1],
                    0,
                    1,
                    vectors,
                    0,
                    order,
                    order,
                    new intW(0),
                    work,
                    0,
                    info);
        }
        return vectors;
    }
}
