package org.gyre.numerics;

import java.util.Comparator;
import java.util.List;

/** Every eigenvalue whose modulus is at most a radius. Lists run by rising modulus and repeat repeated values. */
public final class Spectrum {
    private final double radius;
    private final List<Eigenpair> pairs;
    private final int zeros;

    Spectrum(double radius, List<Eigenpair> pairs, int zeros) {
        this.radius = radius;
        this.pairs = pairs.stream()
                .filter(pair -> pair.value().abs() <= radius)
                .sorted(Comparator.comparingDouble(pair -> pair.value().abs()))
                .toList();
        this.zeros = zeros;
    }

    public double radius() {
        return radius;
    }

    /** One of each complex conjugate pair. A real part too small to tell from rounding is exactly zero. */
    public List<Eigenpair> oscillating() {
        return pairs.stream().filter(pair -> pair.value().getImaginary() > 0).toList();
    }

    /** The real eigenvalues other than zero. */
    public List<Eigenpair> real() {
        return pairs.stream().filter(pair -> pair.value().getImaginary() == 0).toList();
    }

    /** How many eigenvalues cannot be told from zero. An undamped rigid-body motion has two. */
    public int zeros() {
        return zeros;
    }
}
