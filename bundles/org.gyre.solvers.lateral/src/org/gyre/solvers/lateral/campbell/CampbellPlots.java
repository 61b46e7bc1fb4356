package org.gyre.solvers.lateral.campbell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gyre.core.result.Axis;
import org.gyre.core.result.Plot;
import org.gyre.core.result.Result;
import org.gyre.core.result.Series;
import org.gyre.core.result.Series.Line;
import org.gyre.core.result.Series.Marker;
import org.gyre.core.snapshot.SpeedRange;
import org.gyre.core.solver.SolverContext;
import org.gyre.model.units.Dimension;
import org.gyre.model.units.Quantities;
import org.gyre.solvers.lateral.Mode;
import org.gyre.solvers.lateral.Sweeps;
import org.gyre.solvers.lateral.Whirl;
import org.gyre.solvers.lateral.campbell.Campbell.Critical;
import org.gyre.solvers.lateral.campbell.Tracking.Sample;

/** The Campbell diagram and the stability map. */
final class CampbellPlots {
    private static final int MARKERS_PER_BRANCH = 16;

    private final Campbell campbell;
    private final List<Sample> samples;
    private final List<Integer> shown;
    private final SolverContext context;

    CampbellPlots(Campbell campbell, List<Sample> listed, List<Integer> shown, SolverContext context) {
        this.campbell = campbell;
        this.samples = Stream.concat(campbell.tracking().samples().stream(), listed.stream())
                .sorted(Comparator.comparingDouble(Sample::speed))
                .toList();
        this.shown = shown;
        this.context = context;
    }

    void addTo(Result.Builder result) {
        result.plot(diagram()).plot(stabilityMap());
    }

    private DoubleSummaryStatistics extent(List<Integer> branches, ToDoubleFunction<Mode> value) {
        return samples.stream()
                .flatMap(sample -> Campbell.modesOn(branches, sample).stream())
                .mapToDouble(value)
                .summaryStatistics();
    }

    private Plot diagram() {
        SpeedRange range = campbell.range();
        double top = campbell.criticals().stream()
                .mapToDouble(critical -> critical.crossing().mode().frequency())
                .reduce(extent(campbell.lowestBranches(), Mode::frequency).getMax(), Math::max);
        Axis frequency =
                Axis.of("Damped frequency", Dimension.FREQUENCY).from(0).to(1.08 * (top > 0 ? top : range.to()));
        Plot.Builder plot = Sweeps.plot("Campbell diagram", range, frequency, context.rotor());
        boolean severalShafts = campbell.lines().stream()
                        .map(line -> line.shaft().name())
                        .distinct()
                        .count()
                > 1;
        for (Excitation line : campbell.lines()) {
            double[] ends = range.steps(2);
            String name = Quantities.number(line.order(), 4) + "×"
                    + (severalShafts ? " " + line.shaft().name() : "");
            plot.series(Series.of(
                            campbell.lines().size() == 1 ? name : "Excitation",
                            ends,
                            Arrays.stream(ends).map(line::frequency).toArray(),
                            Series.NEUTRAL)
                    .styled(Line.DASHED, Marker.NONE));
            if (campbell.lines().size() > 1) {
                double speed =
                        labelSpeed(line, Math.min(range.to(), frequency.max().orElseThrow() / line.frequency(1)));
                plot.label(name, speed, line.frequency(speed));
            }
        }
        addBranches(plot, Mode::frequency);
        List<Critical> criticals = campbell.criticals();
        plot.series(Series.of(
                        "Critical speed",
                        criticals.stream()
                                .mapToDouble(critical -> critical.crossing().speed())
                                .toArray(),
                        criticals.stream()
                                .mapToDouble(
                                        critical -> critical.crossing().mode().frequency())
                                .toArray(),
                        Series.EMPHASIS)
                .styled(Line.NONE, Marker.DIAMOND));
        for (Critical critical : criticals) {
            Crossings.Crossing crossing = critical.crossing();
            if (crossing.mode().whirlAgainst(critical.line().shaft().speedRatio()) != Whirl.BACKWARD) {
                plot.label(
                        context.format(crossing.speed(), Dimension.SPEED),
                        crossing.speed(),
                        crossing.mode().frequency());
            }
        }
        return plot.build();
    }

    /** As high on a line as is clear of its critical speeds, whose markers the label would hide. */
    private double labelSpeed(Excitation line, double end) {
        double span = campbell.range().to() - campbell.range().from();
        return DoubleStream.iterate(
                        end - 0.01 * span, speed -> speed > campbell.range().from(), speed -> speed - 0.02 * span)
                .filter(speed -> campbell.criticals().stream()
                        .noneMatch(critical -> critical.line() == line
                                && Math.abs(critical.crossing().speed() - speed) < 0.09 * span))
                .findFirst()
                .orElse(end);
    }

    /** Scaled to the lightly damped modes, which decide stability; a heavily damped branch may run off the top. */
    private Plot stabilityMap() {
        DoubleSummaryStatistics all = extent(shown, Mode::logDec);
        // Every branch shows at least its least damped point, unless that is too damped to matter.
        double top = shown.stream()
                .mapToDouble(branch -> extent(List.of(branch), Mode::logDec).getMin())
                .filter(least -> least < 3)
                .reduce(
                        Math.min(
                                extent(campbell.lowestBranches(), Mode::logDec).getMax(),
                                Math.max(3, 2 * all.getMin())),
                        Math::max);
        double bottom = Math.min(0, all.getMin());
        double margin = 0.08 * Math.max(Math.max(top, 0) - bottom, 0.01);
        Axis logDec =
                Axis.of("Log decrement", Dimension.RATIO).from(bottom - margin).to(Math.max(top, 0) + margin);
        Plot.Builder plot = Sweeps.plot("Stability map", campbell.range(), logDec, context.rotor());
        plot.series(Series.of("Stability limit", campbell.range().steps(2), new double[2], Series.EMPHASIS)
                .styled(Line.DASHED, Marker.NONE));
        addBranches(plot, Mode::logDec);
        return plot.build();
    }

    /** A line for each branch, dashed if it was not asked for, with markers for the whirl. */
    private void addBranches(Plot.Builder plot, ToDoubleFunction<Mode> value) {
        double[] marked = campbell.range().steps(MARKERS_PER_BRANCH + 1);
        Set<Sample> markedSamples = Collections.newSetFromMap(new IdentityHashMap<>());
        for (double speed : marked) {
            markedSamples.add(
                    Collections.min(samples, Comparator.comparingDouble(sample -> Math.abs(sample.speed() - speed))));
        }
        Map<Whirl, List<double[]>> marks = new EnumMap<>(Whirl.class);
        for (int i = 0; i < shown.size(); i++) {
            boolean asked = i < campbell.lowestBranches().size();
            List<double[]> points = new ArrayList<>();
            for (Sample sample : samples) {
                sample.on(shown.get(i))
                        .filter(mode -> asked || campbell.resonates(mode))
                        .ifPresent(mode -> {
                            points.add(new double[] {sample.speed(), value.applyAsDouble(mode)});
                            if (markedSamples.contains(sample)) {
                                marks.computeIfAbsent(mode.whirl(), whirl -> new ArrayList<>())
                                        .add(points.getLast());
                            }
                        });
            }
            plot.series(series("Branch " + (i + 1), points, i).styled(asked ? Line.SOLID : Line.DASHED, Marker.NONE));
        }
        marks.forEach((whirl, points) -> {
            String name = whirl.name().charAt(0) + whirl.toString().substring(1) + " whirl";
            plot.series(series(name, points, Series.NEUTRAL).styled(Line.NONE, whirl.marker()));
        });
    }

    private static Series series(String name, List<double[]> points, int colour) {
        return Series.of(
                name,
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray(),
                colour);
    }
}
