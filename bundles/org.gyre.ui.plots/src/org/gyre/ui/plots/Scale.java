package org.gyre.ui.plots;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.Range;
import org.gyre.core.result.Axis;
import org.gyre.model.units.Quantities;
import org.gyre.model.units.UnitSystem;

/** An axis of a plot as a chart shows it: in a display unit, and between two ends. */
final class Scale {
    /** How many axis lengths away a clipped point may lie before its pixels could overflow. */
    private static final double REACH = 1000;

    private final Axis axis;
    private final UnitSystem units;
    /** The ends in the display unit, or their logarithms. */
    private final double low;

    private final double high;

    /** @param margin the share of the data's extent to add at each end that is not fixed */
    Scale(Axis axis, UnitSystem units, DoubleStream values, double margin) {
        this.axis = axis;
        this.units = units;
        DoubleSummaryStatistics data =
                values.filter(this::admits).map(this::position).summaryStatistics();
        OptionalDouble min =
                axis.min().stream().filter(this::admits).map(this::position).findAny();
        OptionalDouble max =
                axis.max().stream().filter(this::admits).map(this::position).findAny();
        double from = min.orElse(data.getCount() == 0 ? max.orElse(0) : data.getMin());
        double to = max.orElse(data.getCount() == 0 ? from : data.getMax());
        if (to - from > 1e-9 * Math.max(Math.abs(from), Math.abs(to))) {
            double pad = margin * (to - from);
            low = min.orElse(from - pad);
            high = max.orElse(to + pad);
        } else {
            // No extent: constant data, or all of it beyond the fixed end.
            double anchor = min.orElse(to);
            double pad = anchor == 0 || axis.isLogarithmic() ? 1 : Math.abs(anchor) / 10;
            low = min.orElse(anchor - pad);
            high = max.isPresent() && min.isEmpty() ? anchor : anchor + pad;
        }
    }

    /** Whether an SI value has a place on it. */
    boolean admits(double value) {
        return value > 0 || !axis.isLogarithmic();
    }

    private double position(double value) {
        double shown = axis.dimension().unit(units).fromSi(value);
        return axis.isLogarithmic() ? Math.log10(shown) : shown;
    }

    private double valueAt(double position) {
        return axis.isLogarithmic() ? Math.pow(10, position) : position;
    }

    /** An SI value in the display unit. One far outside, or not admitted, is brought nearer but stays outside. */
    double shown(double value) {
        double reach = axis.isLogarithmic() ? Math.min(REACH * (high - low), 100) : REACH * (high - low);
        return valueAt(admits(value) ? Math.clamp(position(value), low - reach, high + reach) : low - reach);
    }

    /** An SI value with its unit. */
    String text(double value) {
        return Quantities.format(value, axis.dimension(), units);
    }

    void applyTo(IAxis target) {
        target.getTitle().setText(axis.heading(units));
        Range range = new Range(valueAt(low), valueAt(high));
        target.setRange(range);
        if (axis.isLogarithmic()) {
            target.enableLogScale(true);
            target.setRange(range);
        }
    }
}
