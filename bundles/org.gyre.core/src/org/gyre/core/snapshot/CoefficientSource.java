package org.gyre.core.snapshot;

import java.util.List;

/** Where a link's coefficients come from: a table or a tool. Only Gyre implements it. */
public interface CoefficientSource {
    Coefficients at(OperatingPoint point);

    boolean dependsOnSpeed();

    /** The reference speeds of a table's rows; empty for constant coefficients and for a tool. */
    List<Double> tabulatedSpeeds();

    /** Such as "constant", for a table of inputs. */
    String description();
}
