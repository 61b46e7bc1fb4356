package org.gyre.solvers.statics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gyre.core.parameters.Parameter;
import org.gyre.core.result.Result;
import org.gyre.core.snapshot.Beam;
import org.gyre.core.snapshot.Connector;
import org.gyre.core.snapshot.Dof;
import org.gyre.core.snapshot.Node;
import org.gyre.core.snapshot.Part;
import org.gyre.core.snapshot.Rotor;
import org.gyre.core.solver.MeshRefinement;
import org.gyre.core.solver.Solver;
import org.gyre.core.solver.SolverContext;
import org.gyre.model.units.Dimension;

/** Sag, reactions, shear, moment and bending stress under weight and steady loads. */
public final class StaticSolver implements Solver<StaticSolver.Settings> {
    /** Elements to a shaft at least, so that diagrams are smooth and peaks between stations are found. */
    private static final int RESOLUTION = 100;

    /** The settings; their annotations explain them. */
    public record Settings(
            @Parameter(
                    label = "Rigid bearings",
                    help = "Pin the shafts at their bearings; seals and dampers carry nothing.")
            boolean rigidBearings,

            @Parameter(
                    label = "Speed",
                    dimension = Dimension.SPEED,
                    min = "0 rpm",
                    help = "The speed at which coefficients are taken. Default: the"
                            + " lowest operating speed, else the lowest tabulated one.")
            OptionalDouble speed,

            @Parameter(
                    label = "Mesh tolerance",
                    dimension = Dimension.PERCENTAGE,
                    positive = true,
                    help = MeshRefinement.HELP)
            OptionalDouble meshTolerance) {}

    @Override
    public Class<Settings> parameters() {
        return Settings.class;
    }

    @Override
    public Optional<Map<String, String>> standardSettings(Rotor rotor) {
        return rotor.attachments().stream().anyMatch(part -> part.kind() == Part.Kind.BEARING)
                ? Optional.of(Map.of("rigid-bearings", "true"))
                : Optional.empty();
    }

    @Override
    public Result solve(Settings settings, SolverContext context) {
        Result.Builder result = Result.builder();
        double speed = settings.speed().orElse(context.rotor().lowestSpeed());
        Equilibrium equilibrium = MeshRefinement.converge(
                context,
                settings.meshTolerance(),
                mesh -> new Equilibrium(context, resolved(mesh, context.rotor()), speed, settings.rigidBearings()),
                StaticSolver::change,
                result);
        if (settings.rigidBearings()) {
            result.note("Bearings are radially rigid; seals and dampers carry nothing.");
            Supports.pinnedWithoutStiffness(context.rotor()).forEach(result::warn);
        } else if (context.rotor().attachments().stream()
                .anyMatch(part ->
                        part.data() instanceof Connector link && link.source().dependsOnSpeed())) {
            result.note("Coefficients are taken at " + context.format(speed, Dimension.SPEED) + ".");
        }
        if (!equilibrium.isStable()) {
            result.warn(
                    "This equilibrium is unstable: the shaft buckles, or a negative stiffness outweighs the bearings."
                            + " Check the axial forces and the direct stiffness terms.");
        }
        if (hasAxialLoadOnly(context.rotor())) {
            result.warn("An axial load does not bend the shaft here. To let it stiffen or buckle the shaft, also give"
                    + " it as the axialForce of the sections that carry it.");
        }
        new StaticReport(equilibrium).addTo(result);
        return result.build();
    }

    private static boolean hasAxialLoadOnly(Rotor rotor) {
        return rotor.loads().stream().anyMatch(load -> load.dof() == Dof.Z)
                && rotor.parts().stream().noneMatch(part -> part.data() instanceof Beam beam && beam.axialForce() != 0);
    }

    /** Splits each element by the length of its whole section, so that halving the mesh halves these too. */
    private static Rotor resolved(Rotor mesh, Rotor model) {
        double halvings = (double) mesh.shafts().getFirst().segments().size()
                / model.shafts().getFirst().segments().size();
        return mesh.refined(segment -> {
            double share = halvings
                    * segment.length()
                    / mesh.shafts().get(segment.left().shaft()).length();
            return (int) Math.ceil(RESOLUTION * share - 1e-6);
        });
    }

    private static double change(Equilibrium coarse, Equilibrium fine) {
        double largest = Double.MIN_NORMAL;
        double change = 0;
        for (Node node : coarse.rotor().nodes().stream().filter(Node::isStation).toList()) {
            for (Dof dof : List.of(Dof.X, Dof.Y, Dof.Z)) {
                change = Math.max(change, Math.abs(fine.displacement(node, dof) - coarse.displacement(node, dof)));
            }
        }
        for (Node node : fine.rotor().nodes()) {
            for (Dof dof : List.of(Dof.X, Dof.Y, Dof.Z)) {
                largest = Math.max(largest, Math.abs(fine.displacement(node, dof)));
            }
        }
        return change / largest;
    }
}
