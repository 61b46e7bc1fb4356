package org.gyre.core.assembly;

import java.util.Optional;
import org.gyre.core.parameters.Parameterised;
import org.gyre.core.snapshot.OperatingPoint;
import org.gyre.core.snapshot.SpeedRange;

/** Makes the matrices of one kind of part: the {@code elements} extension point. It must be safe across threads. */
public interface Element<P extends Record> extends Parameterised<P> {
    /** Adds the part's terms at an operating point. Those of freedoms that an analysis does not use are ignored. */
    void contribute(P part, OperatingPoint point, PartMatrices matrices);

    /** Whether the terms change with the operating point. If not, they are made once. */
    default boolean dependsOnSpeed(P part) {
        return true;
    }

    /** The speeds that the part's data covers. A result that used others carries a warning. */
    default Optional<SpeedRange> validSpeeds(P part) {
        return Optional.empty();
    }
}
