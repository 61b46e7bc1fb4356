package org.gyre.solvers.lateral.unbalance;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.gyre.core.parameters.Parameter;
import org.gyre.core.parameters.Parameter.Referent;
import org.gyre.core.snapshot.Node;
import org.gyre.core.snapshot.Part;
import org.gyre.core.snapshot.RotatingLoad;
import org.gyre.core.snapshot.Rotor;
import org.gyre.core.snapshot.Sensor;
import org.gyre.core.solver.MeshRefinement;
import org.gyre.model.InputException;
import org.gyre.model.units.Dimension;
import org.gyre.solvers.lateral.Sweeps;

/** The settings of {@link UnbalanceSolver}; their annotations explain them. */
public record UnbalanceSettings(
        @Parameter(
                label = "Speeds",
                dimension = Dimension.SPEED,
                min = "0 rpm",
                help = "Solve at just these speeds, such as \"400,800 rpm\".")
        List<Double> speeds,

        @Parameter(label = "From", dimension = Dimension.SPEED, min = "0 rpm", help = Sweeps.FROM_HELP)
        OptionalDouble from,

        @Parameter(label = "To", dimension = Dimension.SPEED, positive = true, help = Sweeps.TO_HELP)
        OptionalDouble to,

        @Parameter(
                label = "Speeds in the sweep",
                min = "2",
                max = "20000",
                help = "How many speeds, both ends included. Default: 200.")
        OptionalInt steps,

        @Parameter(
                label = "Unbalance at",
                refersTo = Referent.STATION,
                help = "The station of one unbalance, to use in place of the model's.")
        Optional<String> at,

        @Parameter(
                label = "Amount",
                dimension = Dimension.MASS_MOMENT,
                positive = true,
                help = "That unbalance's mass times eccentricity.")
        OptionalDouble amount,

        @Parameter(
                label = "Phase",
                dimension = Dimension.ANGLE,
                help = "That unbalance's angle from +x towards +y. Default: 0.")
        OptionalDouble phase,

        @Parameter(
                label = "Probes",
                refersTo = {Referent.PROBE, Referent.STATION},
                help = "Probes, stations or pedestals to read, parted by commas. Default: the model's probes, or"
                        + " else the stations of the bearings and unbalances.")
        List<String> probe,

        @Parameter(
                label = "Probe angle",
                dimension = Dimension.ANGLE,
                help = "Read every probe along this angle from +x towards +y.")
        OptionalDouble probeAngle,

        @Parameter(
                label = "Relative to",
                refersTo = Referent.STATION,
                help = "Read every probe against this station or pedestal.")
        Optional<String> relativeTo,

        @Parameter(
                label = "Mesh tolerance",
                dimension = Dimension.PERCENTAGE,
                positive = true,
                help = MeshRefinement.HELP)
        OptionalDouble meshTolerance) {
    public UnbalanceSettings {
        if (!speeds.isEmpty() && (from.isPresent() || to.isPresent() || steps.isPresent())) {
            throw new InputException("parameter speeds excludes from, to and steps; give a list or a sweep.");
        }
        if (at.isPresent() != amount.isPresent() || phase.isPresent() && at.isEmpty()) {
            throw new InputException(
                    "an unbalance needs both parameters at and amount; give both, or neither and no phase.");
        }
    }

    /** The one given here, or else the model's. */
    List<RotatingLoad> unbalances(Rotor rotor) {
        List<RotatingLoad> unbalances = at.map(station -> List.of(
                        new RotatingLoad("given", rotor.station(station), amount.getAsDouble(), phase.orElse(0))))
                .orElse(rotor.unbalances());
        if (unbalances.isEmpty()) {
            throw new InputException("the model has no unbalance; add one, or give parameters at and amount.");
        }
        for (RotatingLoad unbalance : unbalances) {
            if (unbalance.node().speedRatio() == 0) {
                throw new InputException("the unbalance at station \""
                        + unbalance.node().name() + "\" does not spin; put it on a shaft that does.");
            }
        }
        return unbalances;
    }

    List<Sensor> probes(Rotor rotor) {
        Stream<Sensor> chosen;
        if (!probe.isEmpty()) {
            chosen = probe.stream().map(name -> named(rotor, name));
        } else if (!rotor.probes().isEmpty()) {
            chosen = rotor.probes().stream();
        } else {
            Stream<Node> journals = rotor.attachments().stream()
                    .filter(part -> part.kind() == Part.Kind.BEARING)
                    .map(part -> part.nodes().getFirst());
            chosen = Stream.concat(journals, unbalances(rotor).stream().map(RotatingLoad::node))
                    .sorted(Comparator.comparingInt(Node::index))
                    .map(UnbalanceSettings::atStation);
        }
        return chosen.distinct()
                .map(sensor -> new Sensor(
                        sensor.name(),
                        sensor.node(),
                        probeAngle.orElse(sensor.angle()),
                        relativeTo.map(rotor::station).or(sensor::mount)))
                .toList();
    }

    private static Sensor named(Rotor rotor, String name) {
        Optional<Sensor> known = rotor.probes().stream()
                .filter(sensor -> sensor.name().equals(name))
                .findFirst();
        if (known.isPresent()
                && rotor.nodes().stream()
                        .anyMatch(node -> node.name().equals(name)
                                && !node.equals(known.get().node()))) {
            throw new InputException("\"" + name + "\" names both a probe and another station; rename the probe.");
        }
        return known.orElseGet(() -> atStation(rotor.station(name)));
    }

    private static Sensor atStation(Node node) {
        return new Sensor(node.name(), node, 0, Optional.empty());
    }
}
