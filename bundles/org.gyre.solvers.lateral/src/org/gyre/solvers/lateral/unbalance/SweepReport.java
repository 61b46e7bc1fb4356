package org.gyre.solvers.lateral.unbalance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.gyre.core.result.Axis;
import org.gyre.core.result.Plot;
import org.gyre.core.result.Result;
import org.gyre.core.result.Series;
import org.gyre.core.result.Table;
import org.gyre.core.snapshot.Part;
import org.gyre.core.snapshot.Sensor;
import org.gyre.core.snapshot.SpeedRange;
import org.gyre.core.solver.SolverContext;
import org.gyre.model.units.Dimension;
import org.gyre.solvers.lateral.Sweeps;
import org.gyre.solvers.lateral.unbalance.Response.State;
import org.gyre.solvers.lateral.unbalance.UnbalanceSolver.Run;

/** The peaks and plots of a sweep: each probe's Bode curves, and each bearing's load. */
final class SweepReport {
    private final SolverContext context;
    private final Result.Builder result;
    private final Table.Builder peaks = Table.builder("peaks", "Peaks, 0-pk")
            .headline()
            .text("probe", "Probe")
            .number("speed", "Speed", Dimension.SPEED)
            .number("amplitude", "Amplitude", Dimension.DISPLACEMENT)
            .number("phase", "Phase", Dimension.ANGLE)
            .text("shaft", "Excited by");
    private final Table.Builder loadPeaks = Table.builder("load_peaks", "Load peaks, 0-pk")
            .headline()
            .text("part", "Part")
            .number("speed", "Speed", Dimension.SPEED)
            .number("largest", "Largest force", Dimension.FORCE)
            .text("shaft", "Excited by");
    private final List<Series> amplitudes = new ArrayList<>();
    private final List<Series> phases = new ArrayList<>();
    private final List<Series> loads = new ArrayList<>();

    private SweepReport(SolverContext context, Result.Builder result) {
        this.context = context;
        this.result = result;
    }

    static void add(
            List<Run> runs, List<Sensor> probes, List<Part> bearings, SolverContext context, Result.Builder result) {
        SweepReport report = new SweepReport(context, result);
        for (Run run : runs) {
            List<State> resolved = Resolution.refine(run.response(), probes, run.states());
            String cause = runs.size() > 1 ? ", by " + run.response().shaft() : "";
            probes.forEach(probe -> report.addProbe(run, resolved, probe, cause));
            bearings.forEach(bearing -> report.addBearing(run, resolved, bearing, cause));
        }
        List<State> states = runs.getFirst().states();
        SpeedRange range =
                new SpeedRange(states.getFirst().speed(), states.getLast().speed());
        result.table(report.peaks.build()).table(report.loadPeaks.build());
        report.plot(
                "Bode plot: amplitude",
                range,
                Axis.of("Amplitude, zero-to-peak", Dimension.DISPLACEMENT).from(0),
                report.amplitudes);
        report.plot("Bode plot: phase", range, Axis.of("Phase", Dimension.ANGLE), report.phases);
        report.plot(
                "Bearing loads",
                range,
                Axis.of("Largest force, zero-to-peak", Dimension.FORCE).from(0),
                report.loads);
    }

    private void plot(String title, SpeedRange range, Axis axis, List<Series> curves) {
        if (!curves.isEmpty()) {
            Plot.Builder plot = Sweeps.plot(title, range, axis, context.rotor());
            curves.forEach(plot::series);
            result.plot(plot.build());
        }
    }

    private void addProbe(Run run, List<State> resolved, Sensor probe, String cause) {
        Function<State, Complex> reading = state -> run.response().reading(state, probe);
        ToDoubleFunction<State> amplitude = state -> reading.apply(state).abs();
        Curve curve = Curve.of(run.response(), amplitude, run.states(), resolved);
        for (Curve.Peak peak : curve.peaks()) {
            peaks.row(
                    probe.name(),
                    peak.speed(),
                    valueAt(peak, amplitude),
                    valueAt(peak, state -> reading.apply(state).getArgument()),
                    run.response().shaft());
        }
        String name = (probe.name().equals(probe.node().name()) ? "Station " : "") + probe.name() + cause;
        amplitudes.add(Series.of(
                name,
                speeds(curve.states()),
                curve.states().stream().mapToDouble(amplitude).toArray(),
                amplitudes.size()));
        // The phase is unwrapped, and left out where there is no motion.
        List<State> moving = curve.states().stream()
                .filter(state -> amplitude.applyAsDouble(state) > 0)
                .toList();
        double[] angles =
                moving.stream().map(reading).mapToDouble(Complex::getArgument).toArray();
        for (int i = 1; i < angles.length; i++) {
            angles[i] = angles[i - 1] + Math.IEEEremainder(angles[i] - angles[i - 1], 2 * Math.PI);
        }
        phases.add(Series.of(name, speeds(moving), angles, phases.size()));
    }

    private void addBearing(Run run, List<State> resolved, Part bearing, String cause) {
        ToDoubleFunction<State> force =
                state -> run.response().load(state, bearing).major();
        Curve curve = Curve.of(run.response(), force, run.states(), resolved);
        curve.peaks()
                .forEach(peak -> loadPeaks.row(
                        bearing.name(),
                        peak.speed(),
                        valueAt(peak, force),
                        run.response().shaft()));
        loads.add(Series.of(
                bearing.name() + cause,
                speeds(curve.states()),
                curve.states().stream().mapToDouble(force).toArray(),
                loads.size()));
    }

    private Object valueAt(Curve.Peak peak, ToDoubleFunction<State> value) {
        if (peak.state().isPresent()) {
            return value.applyAsDouble(peak.state().get());
        }
        result.warn("The resonance at " + context.format(peak.speed(), Dimension.SPEED)
                + " has next to no damping, so its peak has no height; add damping.");
        return Table.BLANK;
    }

    private static double[] speeds(List<State> states) {
        return states.stream().mapToDouble(State::speed).toArray();
    }
}
