package org.gyre.report.svg;

import java.util.ArrayList;
import java.util.List;

/** An upright rectangle, with its edges. */
record Box(double left, double top, double right, double bottom) {
    /** So that the rounding of a unit conversion cannot push a point off an edge. */
    private static final double SLACK = 1e-6;

    static Box around(Pixel centre, double width, double height) {
        return new Box(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    Pixel centre() {
        return new Pixel((left + right) / 2, (top + bottom) / 2);
    }

    Pixel nearest(Pixel point) {
        return new Pixel(Math.clamp(point.x(), left, right), Math.clamp(point.y(), top, bottom));
    }

    boolean contains(Pixel point) {
        return nearest(point).distance(point) <= SLACK;
    }

    boolean contains(Box other) {
        return other.left >= left && other.right <= right && other.top >= top && other.bottom <= bottom;
    }

    boolean overlaps(Box other) {
        return other.left < right && other.right > left && other.top < bottom && other.bottom > top;
    }

    /** The stretches of a polyline that lie inside. A point that is not finite breaks the line. */
    List<List<Pixel>> clip(List<Pixel> line) {
        List<List<Pixel>> stretches = new ArrayList<>();
        boolean joined = false;
        for (int i = 1; i < line.size(); i++) {
            List<Pixel> inside = clip(line.get(i - 1), line.get(i));
            if (!inside.isEmpty()) {
                if (!joined) {
                    stretches.add(new ArrayList<>(List.of(inside.getFirst())));
                }
                stretches.getLast().add(inside.getLast());
            }
            joined = !inside.isEmpty() && contains(line.get(i));
        }
        return stretches;
    }

    /** The two ends of what is inside, or nothing; by the method of Liang and Barsky. */
    private List<Pixel> clip(Pixel from, Pixel to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        if (!Double.isFinite(dx + dy)) {
            return List.of();
        }
        double[] outward = {-dx, dx, -dy, dy};
        double[] room = {from.x() - left, right - from.x(), from.y() - top, bottom - from.y()};
        double enters = 0;
        double leaves = 1;
        for (int edge = 0; edge < room.length; edge++) {
            if (outward[edge] < 0) {
                enters = Math.max(enters, (room[edge] + SLACK) / outward[edge]);
            } else if (outward[edge] > 0) {
                leaves = Math.min(leaves, (room[edge] + SLACK) / outward[edge]);
            } else if (room[edge] < -SLACK) {
                return List.of();
            }
        }
        return enters > leaves ? List.of() : List.of(from.towards(to, enters), from.towards(to, leaves));
    }
}
