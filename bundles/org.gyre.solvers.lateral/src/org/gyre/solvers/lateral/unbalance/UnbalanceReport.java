package org.gyre.solvers.lateral.unbalance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.gyre.core.result.Axis;
import org.gyre.core.result.Orbit;
import org.gyre.core.result.Plot;
import org.gyre.core.result.Result;
import org.gyre.core.result.Series;
import org.gyre.core.result.Table;
import org.gyre.core.snapshot.Connector;
import org.gyre.core.snapshot.Part;
import org.gyre.core.snapshot.Sensor;
import org.gyre.core.snapshot.SpeedRange;
import org.gyre.core.solver.SolverContext;
import org.gyre.model.units.Dimension;
import org.gyre.solvers.lateral.Sweeps;
import org.gyre.solvers.lateral.unbalance.Response.State;
import org.gyre.solvers.lateral.unbalance.UnbalanceSolver.Run;

/** The tables and Bode plots of an unbalance response. */
final class UnbalanceReport {
    private final List<Run> runs;
    private final List<Sensor> probes;
    private final boolean sweep;
    private final SolverContext context;

    UnbalanceReport(List<Run> runs, List<Sensor> probes, boolean sweep, SolverContext context) {
        this.runs = runs;
        this.probes = probes;
        this.sweep = sweep;
        this.context = context;
    }

    void addTo(Result.Builder result) {
        result.note("Amplitudes are zero-to-peak. Motion is A·cos(Ωt + phase), with Ω the"
                + " signed spin of the unbalanced shaft.");
        if (runs.size() > 1) {
            result.note("Each shaft's unbalances act at its own frequency; the overall vibration"
                    + " is at most the sum of their amplitudes.");
        }
        result.table(response());
        if (sweep) {
            result.table(peaksAndPlots(result));
        }
        result.table(bearingLoads(result));
    }

    private Table response() {
        Table.Builder table = Table.builder("response", "Response, 0-pk")
                .number("speed", "Speed", Dimension.SPEED)
                .text("probe", "Probe")
                .text("station", "Station");
        phasorColumns(table, "x_", "x", Dimension.DISPLACEMENT);
        phasorColumns(table, "y_", "y", Dimension.DISPLACEMENT);
        phasorColumns(table, "", "Probe", Dimension.DISPLACEMENT);
        table.number("major", "Semi-major axis", Dimension.DISPLACEMENT).text("shaft", "Excited by");
        for (Run run : runs) {
            for (Sensor probe : probes) {
                for (State state : run.states()) {
                    Orbit orbit = run.response().orbit(state, probe);
                    Complex reading = orbit.along(probe.angle());
                    table.row(
                            state.speed(),
                            probe.name(),
                            probe.node().name(),
                            orbit.x().abs(),
                            phase(orbit.x()),
                            orbit.y().abs(),
                            phase(orbit.y()),
                            reading.abs(),
                            phase(reading),
                            orbit.major(),
                            run.response().shaft());
                }
            }
        }
        return (sweep ? table : table.headline()).build();
    }

    private static void phasorColumns(Table.Builder table, String prefix, String label, Dimension dimension) {
        table.number(prefix + "amplitude", label + " amplitude", dimension)
                .number(prefix + "phase", label + " phase", Dimension.ANGLE);
    }

    private static double phase(Complex phasor) {
        return phasor.abs() == 0 ? 0 : phasor.getArgument();
    }

    private SpeedRange range() {
        List<State> states = runs.getFirst().states();
        return new SpeedRange(states.getFirst().speed(), states.getLast().speed());
    }

    private String curveName(String name, Run run) {
        return runs.size() > 1 ? name + ", by " + run.response().shaft() : name;
    }

    private Table peaksAndPlots(Result.Builder result) {
        Table.Builder table = Table.builder("peaks", "Peaks, 0-pk")
                .headline()
                .text("probe", "Probe")
                .number("speed", "Speed", Dimension.SPEED);
        phasorColumns(table, "", "Probe", Dimension.DISPLACEMENT);
        table.text("shaft", "Excited by");
        Axis amplitude =
                Axis.of("Amplitude, zero-to-peak", Dimension.DISPLACEMENT).from(0);
        Plot.Builder amplitudes = Sweeps.plot("Bode plot: amplitude", range(), amplitude, context.rotor());
        Plot.Builder phases =
                Sweeps.plot("Bode plot: phase", range(), Axis.of("Phase", Dimension.ANGLE), context.rotor());
        int colour = 0;
        for (Run run : runs) {
            for (Sensor probe : probes) {
                List<State> states = new ArrayList<>(run.states());
                for (Peak peak : Peak.find(run.response(), probe, run.states())) {
                    Optional<Complex> reading =
                            peak.state().map(state -> run.response().reading(state, probe));
                    table.row(
                            probe.name(),
                            peak.speed(),
                            reading.<Object>map(Complex::abs).orElse(Table.BLANK),
                            reading.<Object>map(UnbalanceReport::phase).orElse(Table.BLANK),
                            run.response().shaft());
                    peak.state()
                            .ifPresentOrElse(
                                    states::add,
                                    () -> result.warn(
                                            "The resonance at " + context.format(peak.speed(), Dimension.SPEED)
                                                    + " has next to no damping, so its peak has"
                                                    + " no height; add damping."));
                }
                states.sort(Comparator.comparingDouble(State::speed));
                String name = curveName(
                        probe.name().equals(probe.node().name()) ? "Station " + probe.name() : probe.name(), run);
                addCurves(name, states, state -> run.response().reading(state, probe), colour++, amplitudes, phases);
            }
        }
        result.plot(amplitudes.build()).plot(phases.build());
        return table.build();
    }

    /** The phase is unwrapped, and left out where there is no motion. */
    private static void addCurves(
            String name,
            List<State> states,
            Function<State, Complex> reading,
            int colour,
            Plot.Builder amplitudes,
            Plot.Builder phases) {
        amplitudes.series(Series.of(
                name,
                speeds(states),
                states.stream().map(reading).mapToDouble(Complex::abs).toArray(),
                colour));
        List<State> moving =
                states.stream().filter(state -> reading.apply(state).abs() > 0).toList();
        double[] angles =
                moving.stream().map(reading).mapToDouble(Complex::getArgument).toArray();
        for (int i = 1; i < angles.length; i++) {
            angles[i] = angles[i - 1] + Math.IEEEremainder(angles[i] - angles[i - 1], 2 * Math.PI);
        }
        phases.series(Series.of(name, speeds(moving), angles, colour));
    }

    private static double[] speeds(List<State> states) {
        return states.stream().mapToDouble(State::speed).toArray();
    }

    private Table bearingLoads(Result.Builder result) {
        Table.Builder table = Table.builder("bearing_loads", "Bearing loads, 0-pk")
                .number("speed", "Speed", Dimension.SPEED)
                .text("part", "Part")
                .text("kind", "Kind")
                .text("station", "Station");
        phasorColumns(table, "fx_", "Fx", Dimension.FORCE);
        phasorColumns(table, "fy_", "Fy", Dimension.FORCE);
        table.number("largest", "Largest", Dimension.FORCE).text("shaft", "Excited by");
        List<Part> bearings = context.rotor().attachments().stream()
                .filter(part -> part.data() instanceof Connector && part.kind() != Part.Kind.SEAL)
                .toList();
        List<Series> curves = new ArrayList<>();
        for (Run run : runs) {
            for (Part part : bearings) {
                List<Orbit> loads = run.states().stream()
                        .map(state -> run.response().load(state, part))
                        .toList();
                for (int i = 0; i < loads.size(); i++) {
                    Orbit load = loads.get(i);
                    table.row(
                            run.states().get(i).speed(),
                            part.name(),
                            part.kind().label(),
                            part.nodes().getFirst().name(),
                            load.x().abs(),
                            phase(load.x()),
                            load.y().abs(),
                            phase(load.y()),
                            load.major(),
                            run.response().shaft());
                }
                curves.add(Series.of(
                        curveName(part.name(), run),
                        speeds(run.states()),
                        loads.stream().mapToDouble(Orbit::major).toArray(),
                        curves.size()));
            }
        }
        if (sweep && !curves.isEmpty()) {
            Axis force = Axis.of("Largest force, zero-to-peak", Dimension.FORCE).from(0);
            Plot.Builder plot = Sweeps.plot("Bearing loads", range(), force, context.rotor());
            curves.forEach(plot::series);
            result.plot(plot.build());
        }
        return (sweep ? table : table.headline()).build();
    }
}
