package org.gyre.core.snapshot;

/**
 * A disk, point mass or pedestal.
 *
 * @param width zero if no geometry was given, as are the diameters
 */
public record RigidBody(
        double massX,
        double massY,
        double massZ,
        double diametralInertia,
        double polarInertia,
        double width,
        double innerDiameter,
        double outerDiameter) {}
