package org.gyre.core.snapshot;

import java.util.OptionalDouble;
import org.gyre.model.rotor.ConeElement;

/**
 * One layer of one shaft element.
 *
 * @param mass the diameters that have inertia
 * @param stiffness the diameters that bend; for a layer of mass only, the core's, whose deflection it follows
 * @param axialForce tension is positive
 */
public record Beam(
        double length,
        Profile mass,
        Profile stiffness,
        Substance substance,
        Effects effects,
        double axialForce,
        double torque) {
    /**
     * The material of a layer.
     *
     * @param shearFactor Timoshenko's κ; Cowper's value applies if it is empty
     * @param massDamping a in the non-rotating damping aM + bK
     * @param stiffnessDamping b in the same
     */
    public record Substance(
            String name,
            double density,
            double youngsModulus,
            double shearModulus,
            OptionalDouble shearFactor,
            double massDamping,
            double stiffnessDamping) {}

    /** Which terms a layer has, and how it is discretised if it is a cone. */
    public record Effects(
            boolean stiffness, boolean shear, boolean rotaryInertia, boolean gyroscopic, ConeElement cone) {}

    /** κ as given, or for a hollow circle at mid-length by Cowper (J. Appl. Mech. 33, 1966). */
    public double shearFactor() {
        double poisson = substance.youngsModulus() / (2 * substance.shearModulus()) - 1;
        double m2 = Math.pow(stiffness.inner(0.5) / stiffness.outer(0.5), 2);
        double wall = (1 + m2) * (1 + m2);
        return substance
                .shearFactor()
                .orElse(6 * (1 + poisson) * wall / ((7 + 6 * poisson) * wall + (20 + 12 * poisson) * m2));
    }

    Beam slice(int index, int count) {
        double from = (double) index / count;
        double to = (double) (index + 1) / count;
        return new Beam(
                length / count,
                mass.slice(from, to),
                stiffness.slice(from, to),
                substance,
                effects,
                axialForce,
                torque);
    }
}
