package org.gyre.report.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.gyre.core.result.Orbit;
import org.gyre.core.result.Series;
import org.gyre.core.result.Shape;

/**
 * Draws a {@link Shape} in oblique projection: z to the right, y up, and x receding to the right. Orbits are thus
 * seen from +z, where travel from +x to +y is anticlockwise.
 */
public final class ShapePicture {
    private static final double WIDTH = 460;
    private static final double HEIGHT = 196;
    private static final double MARGIN = 48;
    private static final double AXIS = 86;
    /** The length of a unit deflection along y. */
    private static final double AMPLITUDE = 68;
    /** Where a unit step along x leads, for a step of one along y. */
    private static final double DEPTH_RIGHT = 0.4;

    private static final double DEPTH_UP = 0.5;

    private static final double ORBIT_SPACING = 28;
    private static final int ORBIT_CORNERS = 40;
    /** The arrowhead runs a little ahead of the shaft, which tells whose it is where orbits overlap. */
    private static final int ARROW_CORNER = 6;
    /** Below this semi-major axis an arrowhead would hide the orbit. */
    private static final double SMALLEST_ARROWED = 0.13;
    /** Below this ratio of minor to major axis an orbit is a line, which has no sense of travel. */
    private static final double FLATTEST_ARROWED = 0.01;

    private final Svg svg;
    private final DoubleSummaryStatistics span;
    /** Negative for a view from below, which serves a mode that would be seen edge-on from above. */
    private final double depthRise;
    /** The ωt at which the line is drawn: when it stands highest on the page. */
    private final double instant;

    private ShapePicture(Shape shape) {
        List<Shape.Point> points = shape.traces().stream()
                .flatMap(trace -> trace.points().stream())
                .toList();
        svg = Svg.picture("shape", shape.title());
        span = points.stream().mapToDouble(Shape.Point::z).summaryStatistics();
        Complex fromAbove = highest(points, DEPTH_UP);
        Complex fromBelow = highest(points, -DEPTH_UP);
        boolean edgeOn = fromBelow.abs() > 2 * fromAbove.abs();
        depthRise = edgeOn ? -DEPTH_UP : DEPTH_UP;
        instant = -(edgeOn ? fromBelow : fromAbove).getArgument();
    }

    /** The phasor of a point's height on the page. */
    private static Complex rise(Shape.Point point, double depthRise) {
        return point.orbit().y().add(point.orbit().x().multiply(depthRise));
    }

    private static Complex highest(List<Shape.Point> points, double depthRise) {
        return points.stream()
                .map(point -> rise(point, depthRise))
                .max(Comparator.comparingDouble(Complex::abs))
                .orElseThrow();
    }

    /** One {@code svg} element. The title is left to the page. */
    public static String of(Shape shape) {
        return new ShapePicture(shape).draw(shape.traces());
    }

    private String draw(List<Shape.Trace> traces) {
        svg.line(new Pixel(MARGIN - 14, AXIS), new Pixel(WIDTH - MARGIN + 14, AXIS))
                .stroke(Palette.NEUTRAL, 0.8)
                .set("stroke-dasharray", "10 3 2 3");
        drawTriad(new Pixel(8, HEIGHT - (depthRise > 0 ? 8 : 28)));
        Svg orbits = svg.group("orbits");
        Legend legend = new Legend();
        for (int i = 0; i < traces.size(); i++) {
            Shape.Trace trace = traces.get(i);
            String colour = Palette.series(i);
            spacedStations(trace).forEach(station -> drawOrbit(orbits, station, colour));
            Pen pen = trace.points().size() == 1
                    ? new Pen(i, Series.Line.NONE, Series.Marker.SQUARE)
                    : new Pen(i, Series.Line.SOLID, Series.Marker.NONE);
            List<Pixel> line =
                    trace.points().stream().map(point -> pixel(point, 0)).toList();
            Svg group = svg.group("trace").tooltip(trace.name());
            pen.join(group, line);
            line.forEach(point -> pen.mark(group, point));
            if (traces.size() > 1) {
                legend.add(trace.name(), pen::sample);
            }
        }
        return svg.finish(WIDTH, Math.max(HEIGHT, legend.draw(svg, MARGIN + 14, WIDTH, HEIGHT - 20)));
    }

    /** The stations whose orbits can be told apart, the largest orbits first. */
    private List<Shape.Point> spacedStations(Shape.Trace trace) {
        List<Shape.Point> kept = new ArrayList<>();
        trace.points().stream()
                .filter(Shape.Point::station)
                .sorted(Comparator.comparingDouble(point -> -point.orbit().major()))
                .forEach(point -> {
                    if (kept.stream().allMatch(other -> centre(other).distance(centre(point)) >= ORBIT_SPACING)) {
                        kept.add(point);
                    }
                });
        return kept;
    }

    private void drawOrbit(Svg group, Shape.Point station, String colour) {
        List<Pixel> ellipse = IntStream.range(0, ORBIT_CORNERS)
                .mapToObj(corner -> pixel(station, 2 * Math.PI * corner / ORBIT_CORNERS))
                .toList();
        group.polygon(ellipse)
                .set("class", "orbit")
                .fill(colour)
                .set("fill-opacity", 0.05)
                .stroke(colour, 0.8)
                .set("stroke-opacity", 0.5);
        group.line(centre(station), ellipse.getFirst()).stroke(Palette.GUIDE, 0.8);
        group.circle(ellipse.getFirst(), 2.2).fill(colour);
        Orbit orbit = station.orbit();
        double minor = Math.abs(orbit.forward().abs() - orbit.backward().abs());
        if (orbit.major() >= SMALLEST_ARROWED && minor >= FLATTEST_ARROWED * orbit.major()) {
            group.line(ellipse.subList(0, ARROW_CORNER + 1)).stroke(colour, 1.2);
            List<Pixel> arrow = arrowhead(ellipse.get(ARROW_CORNER - 1), ellipse.get(ARROW_CORNER + 1));
            group.polygon(arrow).set("class", "sense").fill(colour);
        }
    }

    /** Midway between two points, with its tip first. */
    private static List<Pixel> arrowhead(Pixel from, Pixel to) {
        double angle = Math.atan2(to.y() - from.y(), to.x() - from.x());
        return Stream.of(0.0, 2.5, -2.5)
                .map(turn -> from.towards(to, 0.5).moved(4.8 * Math.cos(angle + turn), 4.8 * Math.sin(angle + turn)))
                .toList();
    }

    private void drawTriad(Pixel origin) {
        Svg triad = svg.group("triad").fill(Palette.NEUTRAL).set("font-size", 10);
        drawDirection(triad, "x", origin, origin.moved(30 * DEPTH_RIGHT, -30 * depthRise));
        drawDirection(triad, "y", origin, origin.moved(0, -20));
        drawDirection(triad, "z", origin, origin.moved(22, 0));
    }

    private static void drawDirection(Svg triad, String name, Pixel origin, Pixel tip) {
        triad.line(origin, tip).stroke(Palette.NEUTRAL, 0.8);
        triad.text(name, origin.towards(tip, 1.32).moved(0, 2.5), "middle");
    }

    private Pixel centre(Shape.Point point) {
        double length = span.getMax() - span.getMin();
        double fraction = length > 0 ? (point.z() - span.getMin()) / length : 0.5;
        return new Pixel(MARGIN + fraction * (WIDTH - 2 * MARGIN), AXIS);
    }

    /** Where a point is when ωt has advanced by an angle from the instant shown. */
    private Pixel pixel(Shape.Point point, double angle) {
        Complex turn = new Complex(0, instant + angle).exp();
        double right = point.orbit().x().multiply(turn).getReal() * DEPTH_RIGHT;
        double up = rise(point, depthRise).multiply(turn).getReal();
        return centre(point).moved(AMPLITUDE * right, -AMPLITUDE * up);
    }
}
