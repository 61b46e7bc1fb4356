package org.gyre.report.svg;

import java.util.List;
import java.util.stream.IntStream;
import org.gyre.core.result.Series;
import org.gyre.core.result.Series.Line;
import org.gyre.core.result.Series.Marker;

/** Draws lines and markers in the style of one series. */
record Pen(int colour, Line line, Marker marker) {
    static Pen of(Series series) {
        // A line through one point would be invisible.
        boolean dot = series.x().length == 1 && series.marker() == Marker.NONE && series.line() != Line.NONE;
        return dot
                ? new Pen(series.colour(), Line.NONE, Marker.CIRCLE)
                : new Pen(series.colour(), series.line(), series.marker());
    }

    void join(Svg svg, List<Pixel> points) {
        if (line == Line.NONE) {
            return;
        }
        Svg drawn = svg.line(points).stroke(Palette.series(colour), colour < 0 ? 1.2 : 1.8);
        if (line == Line.DASHED) {
            drawn.set("stroke-dasharray", "6 4");
        }
    }

    /** Neutral markers are small and hollow, so that they annotate a curve without hiding it. */
    void mark(Svg svg, Pixel at) {
        if (marker == Marker.NONE) {
            return;
        }
        double size = colour == Series.EMPHASIS ? 4.8 : colour == Series.NEUTRAL ? 3 : 3.6;
        Svg shape = switch (marker) {
            case SQUARE -> svg.rectangle(Box.around(at, 1.8 * size, 1.8 * size));
            case DIAMOND -> svg.polygon(regular(at, 4, 1.3 * size));
            case TRIANGLE_UP -> svg.polygon(regular(at, 3, 1.4 * size));
            case TRIANGLE_DOWN -> svg.polygon(regular(at, 3, -1.4 * size));
            case CIRCLE, NONE -> svg.circle(at, size);
        };
        if (colour == Series.NEUTRAL) {
            shape.fill(Palette.PAPER).stroke(Palette.NEUTRAL, 1);
        } else {
            shape.fill(Palette.series(colour)).stroke(Palette.PAPER, 0.8);
        }
    }

    /** A sample for the legend. */
    void sample(Svg svg, Box box) {
        Pixel centre = box.centre();
        join(svg, List.of(new Pixel(box.left(), centre.y()), new Pixel(box.right(), centre.y())));
        mark(svg, centre);
    }

    /** With a corner at the top, or at the bottom if the radius is negative. */
    private static List<Pixel> regular(Pixel centre, int corners, double radius) {
        return IntStream.range(0, corners)
                .mapToDouble(corner -> 2 * Math.PI * corner / corners)
                .mapToObj(angle -> centre.moved(radius * Math.sin(angle), -radius * Math.cos(angle)))
                .toList();
    }
}
