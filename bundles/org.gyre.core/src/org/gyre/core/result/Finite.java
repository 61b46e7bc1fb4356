package org.gyre.core.result;

import java.util.Arrays;
import org.gyre.core.CalculationException;

/** Keeps NaN and infinity out of results. */
final class Finite {
    private Finite() {}

    static double check(double value, String what) {
        if (!Double.isFinite(value)) {
            throw new CalculationException(what + " came out as " + value + "; check the model for extreme values.");
        }
        return value;
    }

    static double[] copy(double[] values, String what) {
        return Arrays.stream(values).map(value -> check(value, what)).toArray();
    }
}
