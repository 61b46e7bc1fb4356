package org.gyre.elements.basic;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.gyre.core.snapshot.Beam;
import org.gyre.core.snapshot.Profile;
import org.gyre.model.rotor.ConeElement;

/**
 * The shape functions of Greenhill, Bickford and Nelson's conical Timoshenko element in one plane. Deflection w is
 * cubic, the shear angle β linear, and the section's rotation is θ = w′ − β. The two shear freedoms are condensed
 * statically, which leaves (w₁, θ₁, w₂, θ₂); at zero taper this is the usual uniform Timoshenko element.
 */
final class BeamShapes {
    static final int SIZE = 4;

    private final double length;
    /** The shear angle at each end, per unit of each retained freedom. */
    private final double[] leftShear = new double[SIZE];

    private final double[] rightShear = new double[SIZE];

    BeamShapes(Beam beam) {
        length = beam.length();
        if (beam.effects().shear()) {
            condense(beam);
        }
    }

    /** Minimises ∫ EI θ′² + κGA β² dz over the end shear angles. Either one adds the same (6ξ − 3)/l to θ′. */
    private void condense(Beam beam) {
        double youngs = beam.substance().youngsModulus();
        double shear = beam.shearFactor() * beam.substance().shearModulus();
        Profile profile =
                beam.effects().cone() == ConeElement.GREENHILL ? beam.stiffness() : middleCylinder(beam.stiffness());
        DoubleUnaryOperator bending = xi -> youngs * profile.secondMoment(xi) * (6 * xi - 3) / length;
        double common = Quadrature.integrate(xi -> bending.applyAsDouble(xi) * (6 * xi - 3) / length);
        double left = Quadrature.integrate(xi -> shear * profile.area(xi) * (1 - xi) * (1 - xi));
        double both = Quadrature.integrate(xi -> shear * profile.area(xi) * (1 - xi) * xi);
        double right = Quadrature.integrate(xi -> shear * profile.area(xi) * xi * xi);
        // Expanded by hand: in a short, thick element `common` dwarfs the rest, and its square would cancel.
        double determinant = common * (left + right - 2 * both) + left * right - both * both;
        for (int i = 0; i < SIZE; i++) {
            int freedom = i;
            double load = Quadrature.integrate(xi -> bending.applyAsDouble(xi) * hermiteCurvature(xi)[freedom]);
            leftShear[i] = -load * (right - both) / determinant;
            rightShear[i] = -load * (left - both) / determinant;
        }
    }

    private static Profile middleCylinder(Profile cone) {
        return new Profile(cone.inner(0.5), cone.outer(0.5), cone.inner(0.5), cone.outer(0.5));
    }

    /** w at ξ = z/l. */
    double[] deflection(double xi) {
        double square = xi * xi;
        double cube = square * xi;
        double[] hermite = {
            1 - 3 * square + 2 * cube,
            length * (xi - 2 * square + cube),
            3 * square - 2 * cube,
            length * (cube - square)
        };
        return withShear(hermite, hermite[1], hermite[3]);
    }

    /** w′. */
    double[] slope(double xi) {
        double[] hermite = hermiteSlope(xi);
        return withShear(hermite, hermite[1], hermite[3]);
    }

    /** θ. */
    double[] rotation(double xi) {
        return withShear(hermiteSlope(xi), 3 * xi * (xi - 1), 3 * xi * (xi - 1));
    }

    /** θ′. */
    double[] curvature(double xi) {
        return withShear(hermiteCurvature(xi), (6 * xi - 3) / length, (6 * xi - 3) / length);
    }

    /** β. */
    double[] shearAngle(double xi) {
        return withShear(new double[SIZE], 1 - xi, xi);
    }

    private double[] hermiteSlope(double xi) {
        double first = 6 * xi * (xi - 1) / length;
        return new double[] {first, 1 - 4 * xi + 3 * xi * xi, -first, xi * (3 * xi - 2)};
    }

    private double[] hermiteCurvature(double xi) {
        double first = (12 * xi - 6) / (length * length);
        return new double[] {first, (6 * xi - 4) / length, -first, (6 * xi - 2) / length};
    }

    private double[] withShear(double[] retained, double perLeftShear, double perRightShear) {
        double[] shape = new double[SIZE];
        Arrays.setAll(shape, i -> retained[i] + perLeftShear * leftShear[i] + perRightShear * rightShear[i]);
        return shape;
    }
}
