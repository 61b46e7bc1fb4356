package org.gyre.core.internal;

import static org.gyre.model.Attributes.optional;
import static org.gyre.model.Attributes.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.gyre.core.ExtensionPoint;
import org.gyre.core.parameters.Parameters;
import org.gyre.core.snapshot.AnalysisRequest;
import org.gyre.core.snapshot.Beam;
import org.gyre.core.snapshot.Connector;
import org.gyre.core.snapshot.Dof;
import org.gyre.core.snapshot.Node;
import org.gyre.core.snapshot.Part;
import org.gyre.core.snapshot.Part.Kind;
import org.gyre.core.snapshot.RotatingLoad;
import org.gyre.core.snapshot.Rotor;
import org.gyre.core.snapshot.Sensor;
import org.gyre.core.snapshot.ShaftLine;
import org.gyre.core.snapshot.SpeedRange;
import org.gyre.core.snapshot.SteadyLoad;
import org.gyre.model.rotor.Bearing;
import org.gyre.model.rotor.Configured;
import org.gyre.model.rotor.ContributedPart;
import org.gyre.model.rotor.Disk;
import org.gyre.model.rotor.Link;
import org.gyre.model.rotor.Load;
import org.gyre.model.rotor.Machine;
import org.gyre.model.rotor.Pedestal;
import org.gyre.model.rotor.Placed;
import org.gyre.model.rotor.PointMass;
import org.gyre.model.rotor.Probe;
import org.gyre.model.rotor.RotorPackage.Literals;
import org.gyre.model.rotor.Seal;
import org.gyre.model.rotor.Section;
import org.gyre.model.rotor.Shaft;
import org.gyre.model.rotor.ToolUse;
import org.gyre.model.rotor.Unbalance;
import org.gyre.model.units.UnitSystem;

/** Turns a model without errors into a snapshot. */
public final class SnapshotBuilder {
    // The ids of the elements that the metamodel's own parts use.
    private static final String BEAM = "beam";
    private static final String RIGID_BODY = "rigid-body";
    private static final String LINK = "link";

    private final Machine machine;
    private final Bodies bodies;
    private final Map<String, Node> stations = new LinkedHashMap<>();
    private final Map<String, Integer> elementCounts = new HashMap<>();

    public SnapshotBuilder(Machine machine) {
        this.machine = machine;
        this.bodies = new Bodies(machine);
    }

    public Rotor build(List<String> warnings) {
        List<ShaftLine> shafts = new ArrayList<>();
        for (Shaft shaft : machine.getShafts()) {
            shafts.add(shaftLine(shaft, shafts.size()));
        }
        placePedestals();
        List<Part> attachments = new ArrayList<>();
        machine.eContents().forEach(part -> attach(part, attachments));
        return new Rotor(setting(warnings), List.copyOf(stations.values()), shafts, attachments)
                .refined(segment -> elementCounts.getOrDefault(segment.left().name(), 1));
    }

    /** A part's stored parameters by name. */
    public static Map<String, String> settings(Configured part) {
        Map<String, String> settings = new HashMap<>();
        part.getParameters().forEach(parameter -> settings.put(parameter.getName(), parameter.getValue()));
        return settings;
    }

    private Node addStation(String name, int shaft, double z, double speedRatio) {
        Node node = new Node(stations.size(), name, shaft, z, speedRatio);
        stations.put(name, node);
        return node;
    }

    private Node station(String name) {
        return Objects.requireNonNull(stations.get(name));
    }

    private ShaftLine shaftLine(Shaft shaft, int index) {
        double ratio = value(shaft, Literals.SHAFT__SPEED_RATIO);
        List<Section> sections = shaft.getSections();
        List<ShaftLine.Segment> segments = new ArrayList<>();
        Node left = addStation(sections.getFirst().getStation(), index, value(shaft, Literals.SHAFT__START), ratio);
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            String next = i + 1 < sections.size() ? sections.get(i + 1).getStation() : shaft.getEndStation();
            Node right = addStation(next, index, left.z() + value(section, Literals.SPAN__LENGTH), ratio);
            List<Part> layers = new ArrayList<>();
            for (Beam beam : bodies.beams(shaft, section)) {
                layers.add(new Part(Kind.SECTION, left.name(), BEAM, List.of(left, right), beam));
            }
            segments.add(new ShaftLine.Segment(left, right, layers));
            elementCounts.put(left.name(), (int) value(section, Literals.SECTION__ELEMENTS));
            left = right;
        }
        return new ShaftLine(shaft.getName(), ratio, segments);
    }

    /** A pedestal's z matters only to drawings: it is that of the nearest shaft station along the links. */
    private void placePedestals() {
        Map<String, Double> positions = new HashMap<>();
        stations.values().forEach(node -> positions.put(node.name(), node.z()));
        List<Link> links = machine.eContents().stream()
                .filter(part -> part instanceof Link link && link.getTo() != null)
                .map(Link.class::cast)
                .toList();
        for (int known = 0; known < positions.size(); ) {
            known = positions.size();
            for (Link link : links) {
                Optional.ofNullable(positions.get(link.getStation()))
                        .ifPresent(z -> positions.putIfAbsent(link.getTo(), z));
                Optional.ofNullable(positions.get(link.getTo()))
                        .ifPresent(z -> positions.putIfAbsent(link.getStation(), z));
            }
        }
        for (Pedestal pedestal : machine.getPedestals()) {
            addStation(pedestal.getName(), -1, positions.getOrDefault(pedestal.getName(), 0.0), 0);
        }
    }

    private void attach(EObject part, List<Part> parts) {
        switch (part) {
            case Disk disk -> parts.add(placed(Kind.DISK, disk, null, RIGID_BODY, bodies.disk(disk)));
            case PointMass mass -> parts.add(placed(Kind.POINT_MASS, mass, null, RIGID_BODY, Bodies.lumped(mass)));
            case Pedestal pedestal -> {
                List<Node> node = List.of(station(pedestal.getName()));
                parts.add(new Part(Kind.PEDESTAL, pedestal.getName(), RIGID_BODY, node, Bodies.lumped(pedestal)));
                if (!pedestal.getCoefficients().isEmpty()) {
                    Connector support = new Connector(new TabulatedCoefficients(pedestal), 0);
                    parts.add(new Part(Kind.SUPPORT, pedestal.getName(), LINK, node, support));
                }
            }
            case Link link -> {
                Kind kind = link instanceof Bearing ? Kind.BEARING : link instanceof Seal ? Kind.SEAL : Kind.DAMPER;
                parts.add(placed(kind, link, link.getTo(), LINK, connector(link)));
            }
            case ContributedPart contributed -> {
                String id = contributed.getElement();
                Record data =
                        Parameters.bind(ExtensionPoint.ELEMENTS.get(id).create().parameters(), settings(contributed));
                parts.add(placed(Kind.PART, contributed, contributed.getTo(), id, data));
            }
            default -> {}
        }
    }

    private Part placed(Kind kind, Placed part, @Nullable String to, String element, Record data) {
        Node node = station(part.getStation());
        return new Part(kind, part.getName(), element, to == null ? List.of(node) : List.of(node, station(to)), data);
    }

    private static Connector connector(Link link) {
        ToolUse tool = link.getTool();
        return new Connector(
                tool == null
                        ? new TabulatedCoefficients(link)
                        : ToolCoefficients.of(ExtensionPoint.TOOLS.get(tool.getId()), settings(tool)),
                value(link, Literals.LINK__ANGLE));
    }

    private Setting setting(List<String> warnings) {
        OptionalDouble top = optional(machine, Literals.MACHINE__MAX_SPEED);
        OptionalDouble bottom = optional(machine, Literals.MACHINE__MIN_SPEED);
        Optional<SpeedRange> operating = top.isEmpty() && bottom.orElse(0) == 0
                ? Optional.empty()
                : Optional.of(new SpeedRange(bottom.orElseGet(top::getAsDouble), top.orElseGet(bottom::getAsDouble)));
        return new Setting(
                machine.getName() == null ? "Rotor" : machine.getName(),
                machine.getNotes() == null ? "" : machine.getNotes(),
                UnitSystem.named(machine.getUnits()),
                value(machine, Literals.MACHINE__GRAVITY),
                operating,
                machine.getUnbalances().stream().map(this::unbalance).toList(),
                machine.getLoads().stream().flatMap(this::loads).toList(),
                machine.getProbes().stream().map(this::sensor).toList(),
                machine.getAnalyses().stream()
                        .map(saved -> new AnalysisRequest(saved.getName(), saved.getSolver(), settings(saved)))
                        .toList(),
                List.copyOf(warnings));
    }

    private RotatingLoad unbalance(Unbalance part) {
        return new RotatingLoad(
                part.getName(),
                station(part.getStation()),
                value(part, Literals.UNBALANCE__AMOUNT),
                value(part, Literals.UNBALANCE__PHASE));
    }

    private Stream<SteadyLoad> loads(Load load) {
        List<EAttribute> byDof = List.of(
                Literals.LOAD__FX,
                Literals.LOAD__FY,
                Literals.LOAD__FZ,
                Literals.LOAD__MX,
                Literals.LOAD__MY,
                Literals.LOAD__MZ);
        return Arrays.stream(Dof.values())
                .map(dof -> new SteadyLoad(
                        load.getName(), station(load.getStation()), dof, value(load, byDof.get(dof.ordinal()))))
                .filter(component -> component.value() != 0);
    }

    private Sensor sensor(Probe probe) {
        return new Sensor(
                probe.getName(),
                station(probe.getStation()),
                value(probe, Literals.PROBE__ANGLE),
                Optional.ofNullable(probe.getRelativeTo()).map(this::station));
    }
}
