package org.gyre.ui.plots;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swtchart.ICustomPaintListener;
import org.gyre.core.result.Plot;

/** Shades a plot's bands behind its series, each with its name at the top. */
record BandPainter(List<Plot.Band> bands, Projection projection) implements ICustomPaintListener {
    private static final int SHADE = 30;
    private static final int OPAQUE = 255;
    private static final int GAP = 3;

    @Override
    public boolean drawBehindSeries() {
        return true;
    }

    @Override
    public void paintControl(@Nullable PaintEvent event) {
        GC gc = Objects.requireNonNull(event).gc;
        Rectangle area = projection.area();
        int row = 0;
        for (Plot.Band band : bands) {
            int left = Math.max(-1, projection.column(Math.min(band.from(), band.to())));
            int right = Math.min(area.width + 1, projection.column(Math.max(band.from(), band.to())));
            if (right < 0 || left > area.width) {
                continue;
            }
            gc.setBackground(Palette.BAND);
            gc.setAlpha(right - left < GAP ? OPAQUE : SHADE);
            gc.fillRectangle(left, 0, Math.max(1, right - left), area.height);
            gc.setAlpha(OPAQUE);
            Point size = gc.stringExtent(band.name());
            // Beside a line, and centred on a range.
            int wanted = right - left < GAP ? left - size.x - GAP : (left + right - size.x) / 2;
            gc.setForeground(Palette.AXIS);
            gc.drawString(
                    band.name(),
                    Math.max(GAP, Math.min(wanted, area.width - size.x - GAP)),
                    GAP + row++ * size.y,
                    true);
        }
    }
}
