package org.gyre.ui.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swtchart.ICustomPaintListener;
import org.gyre.core.result.Plot;

/** Writes a plot's labels beside their points, inside the plot area and clear of each other where there is room. */
record LabelPainter(Plot plot, Projection projection) implements ICustomPaintListener {
    private static final int GAP = 6;
    private static final int TIERS = 3;
    private static final int VEIL = 200;
    private static final int OPAQUE = 255;

    @Override
    public void paintControl(@Nullable PaintEvent event) {
        GC gc = Objects.requireNonNull(event).gc;
        Rectangle area = projection.area();
        Rectangle reach = new Rectangle(-1, -1, area.width + 2, area.height + 2);
        List<Rectangle> taken = new ArrayList<>();
        for (Plot.Label label : plot.labels()) {
            Point at = projection.pixel(label.x(), label.y());
            taken.add(new Rectangle(at.x - GAP + 1, at.y - GAP + 1, 2 * GAP - 2, 2 * GAP - 2));
        }
        gc.setBackground(Palette.PAPER);
        gc.setForeground(Palette.INK);
        for (Plot.Label label : plot.labels()) {
            Point at = projection.pixel(label.x(), label.y());
            List<Rectangle> places = places(at, gc.stringExtent(label.text())).stream()
                    .filter(place -> area.intersection(place).equals(place))
                    .toList();
            if (reach.contains(at) && !places.isEmpty()) {
                Rectangle box = places.stream()
                        .filter(place -> taken.stream().noneMatch(place::intersects))
                        .findFirst()
                        .orElse(places.getFirst());
                taken.add(box);
                gc.setAlpha(VEIL);
                gc.fillRectangle(box);
                gc.setAlpha(OPAQUE);
                gc.drawString(label.text(), box.x, box.y, true);
            }
        }
    }

    /** The four corners around a point, nearest first. */
    private static List<Rectangle> places(Point at, Point size) {
        List<Rectangle> places = new ArrayList<>();
        for (int tier = 0; tier < TIERS; tier++) {
            int above = at.y - GAP - (tier + 1) * size.y;
            int below = at.y + GAP + tier * size.y;
            places.add(new Rectangle(at.x - GAP - size.x, above, size.x, size.y));
            places.add(new Rectangle(at.x + GAP, below, size.x, size.y));
            places.add(new Rectangle(at.x + GAP, above, size.x, size.y));
            places.add(new Rectangle(at.x - GAP - size.x, below, size.x, size.y));
        }
        return places;
    }
}
