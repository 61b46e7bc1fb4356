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

    public boolean isRotation() {
        return ordinal() >= RX.ordinal();
    }
}
