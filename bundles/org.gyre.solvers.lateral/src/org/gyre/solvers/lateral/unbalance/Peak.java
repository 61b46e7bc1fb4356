package org.gyre.solvers.lateral.unbalance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.gyre.core.CalculationException;
import org.gyre.core.snapshot.Sensor;
import org.gyre.solvers.lateral.unbalance.Response.State;

/**
 * A maximum of a probe's amplitude, located between the speeds of a sweep.
 *
 * @param state empty at a resonance with next to no damping, whose height means nothing
 */
record Peak(double speed, Optional<State> state) {
    /** Maxima below this share of the probe's largest amplitude are passed over. */
    private static final double NEGLIGIBLE = 1e-3;
    /** A peak that halves within this share of its speed counts as undamped. */
    private static final double NEEDLE = 1e-5;

    /** One for each local maximum among the states, which run by rising speed. */
    static List<Peak> find(Response response, Sensor probe, List<State> sweep) {
        double[] amplitudes = sweep.stream()
                .mapToDouble(state -> response.reading(state, probe).abs())
                .toArray();
        double floor = NEGLIGIBLE * Arrays.stream(amplitudes).max().orElse(0);
        List<Peak> peaks = new ArrayList<>();
        for (int i = 1; i < amplitudes.length - 1; i++) {
            // A free rotor's amplitude does not fall to zero with the speed, so rest is no foot of a peak.
            double before = sweep.get(i - 1).speed() > 0
                    ? amplitudes[i - 1]
                    : response.reading(response.at(sweep.get(i).speed() / 4), probe)
                            .abs();
            if (amplitudes[i] > Math.max(floor, (1 + 1e-6) * before) && amplitudes[i] >= amplitudes[i + 1]) {
                peaks.add(refine(
                        response,
                        probe,
                        new SearchInterval(
                                sweep.get(i - 1).speed(),
                                sweep.get(i + 1).speed(),
                                sweep.get(i).speed())));
            }
        }
        return peaks;
    }

    private static Peak refine(Response response, Sensor probe, SearchInterval bracket) {
        DoubleUnaryOperator amplitude = speed -> {
            try {
                return response.reading(response.at(speed), probe).abs();
            } catch (CalculationException singular) {
                return Double.MAX_VALUE;
            }
        };
        var top = new BrentOptimizer(1e-7, Double.MIN_NORMAL)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(amplitude::applyAsDouble),
                        GoalType.MAXIMIZE,
                        bracket);
        boolean bounded = top.getValue() < Double.MAX_VALUE
                && amplitude.applyAsDouble(top.getPoint() * (1 - NEEDLE)) > top.getValue() / 2;
        return new Peak(top.getPoint(), bounded ? Optional.of(response.at(top.getPoint())) : Optional.empty());
    }
}
