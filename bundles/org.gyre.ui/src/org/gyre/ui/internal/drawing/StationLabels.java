package org.gyre.ui.internal.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.gyre.core.snapshot.Node;
import org.gyre.ui.internal.widgets.Look;

/**
 * The stations' names in a row under the drawing, each on a leader. Short names are level and long ones slant. Words
 * step aside for each other and numbers take the gaps; a name without room is left out until the zoom makes some.
 */
final class StationLabels {
    private static final int LEADER = 8;
    private static final int GAP = 6;
    private static final int LONGEST_LEVEL_NAME = 4;
    private static final int LONGEST_NAME = 20;
    private static final float SLANT_DEGREES = 40;
    private static final double SLANT = Math.toRadians(SLANT_DEGREES);

    private final GC gc;
    private final List<Node> stations;
    private final Rectangle area;
    private final int lineHeight;
    private final int widest;
    private final boolean slanted;

    StationLabels(GC gc, List<Node> stations, Rectangle area) {
        this.gc = gc;
        this.stations =
                stations.stream().sorted(Comparator.comparingDouble(Node::z)).toList();
        this.area = area;
        lineHeight = gc.getFontMetrics().getHeight();
        String longest = stations.stream()
                .map(StationLabels::name)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        widest = gc.stringExtent(longest).x;
        slanted = longest.length() > LONGEST_LEVEL_NAME;
    }

    private static String name(Node station) {
        String name = station.name();
        return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name;
    }

    /** The room that the row needs. */
    int height() {
        return LEADER + lineHeight + (slanted ? (int) (widest * Math.sin(SLANT)) : GAP);
    }

    /** How far a name can reach past the end of the shaft. */
    int overhang() {
        return slanted ? (int) (widest * Math.cos(SLANT)) : widest;
    }

    void paint(Viewport viewport, int top) {
        NavigableMap<Double, Double> taken = new TreeMap<>();
        List<Node> wordsFirst = stations.stream()
                .sorted(Comparator.comparing(StationLabels::isNumber))
                .toList();
        for (Node station : wordsFirst) {
            double wanted = viewport.x(station.z());
            if (wanted < 0 || wanted > area.width) {
                continue;
            }
            int width = gc.stringExtent(name(station)).x;
            double half = slanted ? 0.42 * lineHeight / Math.sin(SLANT) : (width + GAP) / 2.0;
            // The spans taken, by their left ends: the last that starts before this one ends is the one in its way.
            Map.Entry<Double, Double> before = taken.lowerEntry(isNumber(station) ? wanted + half : Double.MAX_VALUE);
            double placed = before == null ? wanted : Math.max(wanted, before.getValue() + half);
            if (placed - wanted <= (isNumber(station) ? 0 : 2 * half)) {
                taken.put(placed - half, placed + half);
                int from = (int) Math.round(wanted);
                int to = (int) Math.round(placed);
                gc.setForeground(Look.RULE);
                gc.drawPolyline(new int[] {from, Math.min(top, (int) viewport.y(0)), from, top, to, top + LEADER});
                write(name(station), width, to, top + LEADER);
            }
        }
    }

    private static boolean isNumber(Node station) {
        return station.name().chars().allMatch(Character::isDigit);
    }

    private void write(String name, int width, int x, int y) {
        gc.setForeground(Look.QUIET);
        if (!slanted) {
            gc.drawString(name, x - width / 2, y, true);
            return;
        }
        Transform turn = new Transform(gc.getDevice());
        turn.translate(x, y + 2);
        turn.rotate(-SLANT_DEGREES);
        gc.setTransform(turn);
        gc.drawString(name, -width - 2, -lineHeight / 2, true);
        gc.setTransform(null);
        turn.dispose();
    }
}
