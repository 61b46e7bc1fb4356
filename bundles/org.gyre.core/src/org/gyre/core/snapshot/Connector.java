package org.gyre.core.snapshot;

/**
 * A bearing, seal, damper or support.
 *
 * @param angle of the coefficients' x axis, from +x towards +y
 */
public record Connector(CoefficientSource source, double angle) {}
