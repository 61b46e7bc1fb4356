package org.gyre.core.snapshot;

/** A constant force or moment along one freedom. */
public record SteadyLoad(String name, Node node, Dof dof, double value) {}
