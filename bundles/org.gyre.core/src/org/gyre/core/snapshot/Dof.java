package org.gyre.core.snapshot;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** The freedoms of a node. Rotations are right-handed: RX is −dy/dz and RY is +dx/dz in a slender shaft. */
public enum Dof {
    X,
    Y,
    Z,
    RX,
    RY,
    RZ;

    public static final Set<Dof> LATERAL = Collections.unmodifiableSet(EnumSet.of(X, Y, RX, RY));

    /** The translation that this freedom bends with: X for RY, Y for RX, and otherwise itself. */
    public Dof plane() {
        return this == RY ? X : this == RX ? Y : this;
    }

    public boolean isRotation() {
        return ordinal() >= RX.ordinal();
    }
}
