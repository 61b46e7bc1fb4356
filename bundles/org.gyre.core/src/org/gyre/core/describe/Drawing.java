package org.gyre.core.describe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gyre.core.snapshot.Beam;
import org.gyre.core.snapshot.Node;
import org.gyre.core.snapshot.Part;
import org.gyre.core.snapshot.Profile;
import org.gyre.core.snapshot.RigidBody;
import org.gyre.core.snapshot.Rotor;
import org.gyre.core.snapshot.ShaftLine;

/**
 * A side view to scale, as polygons in metres: z to the right, y up. Mass diameters stand above the axis and stiffness
 * diameters below. Links, pedestals, loads and disks without geometry are symbols.
 */
public final class Drawing {
    private final List<Figure> figures = new ArrayList<>();
    private final Map<Integer, Double> radii = new HashMap<>();
    private final Map<Integer, Double> depths = new HashMap<>();
    private final List<Node> stations;
    /** The size of a symbol. */
    private final double unit;

    /** What a figure shows, with the fill that every face uses for it. */
    public enum Role {
        SECTION("Shaft", 0xB8C4D0),
        LAYER("Layer", 0xD9CDB4),
        DISK("Disk", 0x6C93BF),
        MASS("Point mass", 0x8E7CC3),
        BEARING("Bearing", 0xE69F00),
        SEAL("Seal", 0x2FA37C),
        DAMPER("Damper", 0x56B4E9),
        PEDESTAL("Pedestal", 0x8A8F98),
        UNBALANCE("Unbalance", 0xD5402B),
        PROBE("Probe", 0xCC79A7),
        LOAD("Load", 0x444B55),
        PART("Other part", 0xC9C04A);

        private final String label;
        private final int rgb;

        Role(String label, int rgb) {
            this.label = label;
            this.rgb = rgb;
        }

        public String label() {
            return label;
        }

        /** As 0xRRGGBB. */
        public int rgb() {
            return rgb;
        }
    }

    /** A corner of a polygon. */
    public record Point(double z, double y) {}

    /** A filled polygon, and the text that names its part. */
    public record Figure(Role role, String description, List<Point> outline) {}

    public Drawing(Rotor rotor) {
        stations = rotor.nodes().stream()
                .filter(node -> node.isStation() && !node.isPedestal())
                .toList();
        DoubleSummaryStatistics span = stations.stream().mapToDouble(Node::z).summaryStatistics();
        unit = (span.getMax() - span.getMin()) / 60;
        rotor.shafts().forEach(this::drawShaft);
        // Disks first, so that the symbols at their stations stand clear of them.
        for (Part part : rotor.attachments()) {
            if (part.kind() == Part.Kind.DISK && part.data() instanceof RigidBody body) {
                drawDisk(part, body);
            }
        }
        for (Part part : rotor.attachments()) {
            if (part.kind() == Part.Kind.PEDESTAL) {
                placePedestal(rotor, part);
            }
        }
        rotor.attachments().forEach(this::drawSymbol);
        rotor.unbalances()
                .forEach(load -> stack(
                        Role.UNBALANCE,
                        "unbalance \"" + load.name() + "\"",
                        load.node(),
                        0,
                        0,
                        0.4,
                        0.5,
                        0,
                        1,
                        -0.4,
                        0.5));
        rotor.probes()
                .forEach(probe -> stack(
                        Role.PROBE,
                        "probe \"" + probe.name() + "\"",
                        probe.node(),
                        0,
                        0,
                        0.2,
                        0.3,
                        0.2,
                        1,
                        -0.2,
                        1,
                        -0.2,
                        0.3));
        rotor.loads()
                .forEach(load -> stack(
                        Role.LOAD,
                        "load \"" + load.name() + "\"",
                        load.node(),
                        0,
                        0,
                        0.4,
                        0.5,
                        0.1,
                        0.5,
                        0.1,
                        1,
                        -0.1,
                        1,
                        -0.1,
                        0.5,
                        -0.4,
                        0.5));
    }

    /** In drawing order. */
    public List<Figure> figures() {
        return List.copyOf(figures);
    }

    /** The shafts' stations, for labels. */
    public List<Node> stations() {
        return stations;
    }

    /** The lower left and the upper right corner of everything drawn. */
    public List<Point> bounds() {
        List<Point> points =
                figures.stream().flatMap(figure -> figure.outline().stream()).toList();
        DoubleSummaryStatistics z = points.stream().mapToDouble(Point::z).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        return List.of(new Point(z.getMin(), y.getMin()), new Point(z.getMax(), y.getMax()));
    }

    private double radius(Node node) {
        return radii.getOrDefault(node.index(), 0.0);
    }

    private void drawShaft(ShaftLine shaft) {
        for (List<ShaftLine.Segment> section : Sections.of(shaft)) {
            Node left = section.getFirst().left();
            Node right = section.getLast().right();
            for (int layer = 0; layer < section.getFirst().layers().size(); layer++) {
                Beam first = section.getFirst().beams().get(layer);
                Beam last = section.getLast().beams().get(layer);
                Role role = layer == 0 ? Role.SECTION : Role.LAYER;
                String text = (layer == 0 ? "section " : "layer of section ") + left.name() + " to " + right.name()
                        + ", " + first.substance().name();
                wall(role, text, left.z(), right.z(), first.mass(), last.mass(), 0.5);
                if (first.effects().stiffness()) {
                    wall(role, text, left.z(), right.z(), first.stiffness(), last.stiffness(), -0.5);
                }
                radii.merge(left.index(), first.mass().leftOuter() / 2, Math::max);
                radii.merge(right.index(), last.mass().rightOuter() / 2, Math::max);
            }
        }
    }

    private void wall(Role role, String text, double from, double to, Profile start, Profile end, double half) {
        figures.add(new Figure(
                role,
                text,
                List.of(
                        new Point(from, half * start.leftInner()),
                        new Point(from, half * start.leftOuter()),
                        new Point(to, half * end.rightOuter()),
                        new Point(to, half * end.rightInner()))));
    }

    /** Without geometry: the annulus on the shaft that has the disk's mass and polar inertia, Ip = m(R² + r²)/2. */
    private void drawDisk(Part part, RigidBody body) {
        Node node = part.nodes().getFirst();
        double inner = body.outerDiameter() > 0 ? body.innerDiameter() / 2 : radius(node);
        double gyration = body.massX() > 0 ? 2 * body.polarInertia() / body.massX() : 0;
        double outer = body.outerDiameter() > 0
                ? body.outerDiameter() / 2
                : Math.clamp(Math.sqrt(Math.max(0, gyration - inner * inner)), inner + unit / 2, inner + 30 * unit);
        double half = (body.width() > 0 ? body.width() : 0.6 * unit) / 2;
        Profile ring = new Profile(inner, outer, inner, outer);
        for (int side : new int[] {1, -1}) {
            wall(Role.DISK, describe(part.toString(), node), node.z() - half, node.z() + half, ring, ring, side);
        }
        radii.merge(node.index(), outer, Math::max);
    }

    /** Below the bearing that it carries, or below the pedestals already there. */
    private void placePedestal(Rotor rotor, Part pedestal) {
        Node node = pedestal.nodes().getFirst();
        double top = rotor.nodes().stream()
                        .filter(other -> other.z() == node.z())
                        .mapToDouble(other -> Math.max(radius(other), depths.getOrDefault(other.index(), 0.0)))
                        .max()
                        .orElse(0)
                + unit;
        symbol(Role.PEDESTAL, pedestal.toString(), node.z(), top, -1, -1.2, 0, 1.2, 0, 1.2, 0.8, -1.2, 0.8);
        depths.put(node.index(), top + 0.8 * unit);
    }

    private void drawSymbol(Part part) {
        Node node = part.nodes().getFirst();
        switch (part.kind()) {
            case BEARING, SUPPORT -> link(Role.BEARING, part, 0, 0, 0.6, 1, -0.6, 1);
            case SEAL -> link(Role.SEAL, part, -0.25, 0, 0.25, 0, 0.25, 0.6, -0.25, 0.6);
            case DAMPER ->
                link(Role.DAMPER, part, -0.15, 0, 0.15, 0, 0.15, 0.4, 0.5, 0.4, 0.5, 1, -0.5, 1, -0.5, 0.4, -0.15, 0.4);
            case PART -> link(Role.PART, part, -0.4, 0, 0.4, 0, 0.4, 0.8, -0.4, 0.8);
            case POINT_MASS ->
                stack(Role.MASS, part.toString(), node, -0.2, 0, 0.2, 0, 0.5, 0.4, 0.2, 0.8, -0.2, 0.8, -0.5, 0.4);
            default -> {}
        }
    }

    /** On both sides of the thinner shaft that it touches, or under its pedestal. */
    private void link(Role role, Part part, double... corners) {
        Node node = part.nodes().stream()
                .min(Comparator.comparing(Node::isPedestal).thenComparingDouble(this::radius))
                .orElseThrow();
        String text = describe(part.toString(), part.nodes().getFirst());
        symbol(role, text, node.z(), depths.getOrDefault(node.index(), radius(node)), -1, corners);
        if (!node.isPedestal()) {
            symbol(role, text, node.z(), radius(node), 1, corners);
        }
    }

    /** Above the shaft, and above what stands there already. */
    private void stack(Role role, String name, Node node, double... corners) {
        double base = figures.stream()
                .filter(figure ->
                        figure.outline().stream().anyMatch(point -> Math.abs(point.z() - node.z()) < 0.7 * unit))
                .flatMap(figure -> figure.outline().stream())
                .mapToDouble(Point::y)
                .reduce(radius(node), Math::max);
        symbol(role, describe(name, node), node.z(), base + 0.15 * unit, 1, corners);
    }

    /** Corners are pairs of z and outward distance, in symbol sizes. */
    private void symbol(Role role, String text, double z, double base, int side, double... corners) {
        List<Point> outline = new ArrayList<>();
        for (int i = 0; i < corners.length; i += 2) {
            outline.add(new Point(z + unit * corners[i], side * (base + unit * corners[i + 1])));
        }
        figures.add(new Figure(role, text, List.copyOf(outline)));
    }

    private static String describe(String name, Node node) {
        return name + " at station " + node.name();
    }
}
