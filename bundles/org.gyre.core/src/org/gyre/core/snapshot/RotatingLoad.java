package org.gyre.core.snapshot;

/** An unbalance U in kg·m, which exerts fx = Uω²cos(ωt + phase) and fy = Uω²sin(ωt + phase) at the signed spin ω. */
public record RotatingLoad(String name, Node node, double amount, double phase) {}
