package org.gyre.solvers.lateral;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;

/** Solves at several speeds at once. */
public final class Parallel {
    private Parallel() {}

    /** The results in the order of the speeds. If any fail, the fault of the first is thrown, whatever the timing. */
    public static <T> List<T> map(double[] speeds, DoubleFunction<T> work) {
        return Arrays.stream(speeds).parallel().mapToObj(speed -> attempt(work, speed)).toList().stream()
                .map(Supplier::get)
                .toList();
    }

    private static <T> Supplier<T> attempt(DoubleFunction<T> work, double speed) {
        try {
            T result = work.apply(speed);
            return () -> result;
        } catch (RuntimeException failure) {
            return () -> {
                throw failure;
            };
        }
    }
}
