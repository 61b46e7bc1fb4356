package org.gyre.core.snapshot;

/**
 * A point of the mesh: a station, a pedestal, or a point inside a section.
 *
 * @param index its place in {@link Rotor#nodes()}
 * @param name the station's name; empty inside a section
 * @param shaft its shaft's place in {@link Rotor#shafts()}; −1 for a pedestal
 * @param speedRatio its spin divided by the reference speed
 */
public record Node(int index, String name, int shaft, double z, double speedRatio) {
    public boolean isStation() {
        return !name.isEmpty();
    }

    public boolean isPedestal() {
        return shaft < 0;
    }

    /** A pedestal only translates. */
    public boolean has(Dof dof) {
        return !(isPedestal() && dof.isRotation());
    }
}
