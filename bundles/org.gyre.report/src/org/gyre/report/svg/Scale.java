package org.gyre.report.svg;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.gyre.core.result.Axis;
import org.gyre.model.units.Dimension;
import org.gyre.model.units.Unit;
import org.gyre.model.units.UnitSystem;
import org.gyre.report.svg.Ticks.Tick;

/** An axis with its ends chosen: fixed ones as given, free ones at the round value beyond the data. */
final class Scale {
    /** Ends closer than this, relative to their size, are one value. */
    private static final double RESOLUTION = 1e-9;

    private final Unit unit;
    private final boolean logarithmic;
    private final Range range;
    private final List<Tick> ticks;

    /** In the unit shown; on a logarithmic axis, as exponents of ten. */
    private record Range(double low, double high) {
        double span() {
            return high - low;
        }
    }

    /**
     * @param data in SI
     * @param steps about how many intervals there is room for
     */
    Scale(Axis axis, UnitSystem units, DoubleStream data, int steps) {
        unit = axis.dimension().unit(units);
        logarithmic = axis.isLogarithmic();
        OptionalDouble low = coordinates(axis.min().stream()).findFirst();
        OptionalDouble high = coordinates(axis.max().stream()).findFirst();
        Range needed = cover(coordinates(data).summaryStatistics(), low, high);
        BigDecimal step = axis.dimension() == Dimension.ANGLE
                ? Ticks.angleStep(needed.span(), steps)
                : Ticks.step(needed.span(), steps);
        double round = logarithmic ? 1 : step.doubleValue();
        range = new Range(
                low.isPresent() ? needed.low() : round * Math.floor(needed.low() / round + Ticks.SLACK),
                high.isPresent() ? needed.high() : round * Math.ceil(needed.high() / round - Ticks.SLACK));
        ticks = logarithmic
                ? Ticks.logarithmic(Math.pow(10, range.low()), Math.pow(10, range.high()))
                : Ticks.linear(range.low(), range.high(), step);
    }

    /** A range of some width that holds the data, as far as the fixed ends allow. */
    private Range cover(DoubleSummaryStatistics data, OptionalDouble fixedLow, OptionalDouble fixedHigh) {
        boolean empty = data.getCount() == 0;
        double low = fixedLow.orElse(empty ? 0 : data.getMin());
        double high = fixedHigh.orElse(empty ? 0 : data.getMax());
        if (high - low > RESOLUTION * Math.max(Math.abs(low), Math.abs(high)) + Double.MIN_NORMAL) {
            return new Range(low, high);
        }
        double value = fixedLow.orElse(high);
        double margin = logarithmic || Math.abs(value) < Double.MIN_NORMAL ? 1 : Math.abs(value) / 10;
        return new Range(
                fixedLow.isPresent() && fixedHigh.isEmpty() ? value : value - margin,
                fixedHigh.isPresent() && fixedLow.isEmpty() ? value : value + margin);
    }

    private DoubleStream coordinates(DoubleStream si) {
        return si.map(value -> coordinate(unit.fromSi(value))).filter(Double::isFinite);
    }

    private double coordinate(double shown) {
        return logarithmic ? Math.log10(Math.max(shown, 0)) : shown;
    }

    /** Where an SI value lies, from 0 to 1 between the ends; −∞ if a logarithmic axis has no place for it. */
    double fraction(double si) {
        return (coordinate(unit.fromSi(si)) - range.low()) / range.span();
    }

    double fraction(Tick tick) {
        return fraction(unit.toSi(tick.value()));
    }

    List<Tick> ticks() {
        return ticks;
    }

    double widestText() {
        return ticks.stream()
                .mapToDouble(tick -> Lettering.width(tick.text()))
                .max()
                .orElse(0);
    }
}
