package org.gyre.core.snapshot;

import java.util.Arrays;

/** Reference speeds in rad/s, both ends included. */
public record SpeedRange(double from, double to) {
    /** Whether it holds a speed, allowing for the rounding of a unit conversion or of a printed table. */
    public boolean contains(double speed) {
        double slack = 1e-9 * to;
        return speed >= from - slack && speed <= to + slack;
    }

    /** So many equally spaced speeds, at least two. */
    public double[] steps(int count) {
        double[] speeds = new double[count];
        Arrays.setAll(speeds, i -> i == count - 1 ? to : from + (to - from) * i / (count - 1));
        return speeds;
    }
}
