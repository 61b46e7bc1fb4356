package org.gyre.ui.plots;

import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.gyre.core.result.Plot;
import org.gyre.core.result.Series;

/** Gives the point under the pointer as a tool tip. */
final class ReadOut {
    private static final double REACH = 12;

    private ReadOut() {}

    static void attach(Control area, Plot plot, Projection projection) {
        area.addListener(SWT.MouseMove, event -> {
            String text = describe(plot, projection, event.x, event.y).replace("&", "&&");
            if (!text.equals(Objects.toString(area.getToolTipText(), ""))) {
                area.setToolTipText(text.isEmpty() ? null : text);
            }
        });
    }

    /** Of points equally near, the one drawn last. */
    private static String describe(Plot plot, Projection projection, int x, int y) {
        String text = "";
        double nearest = REACH;
        for (Series series : plot.series()) {
            double[] xs = series.x();
            double[] ys = series.y();
            for (int i = 0; i < xs.length; i++) {
                Point at = projection.pixel(xs[i], ys[i]);
                double distance = Math.hypot(at.x - x, at.y - y);
                if (distance <= nearest) {
                    nearest = distance;
                    text = series.name() + "\n" + projection.x().text(xs[i]) + ", "
                            + projection.y().text(ys[i]);
                }
            }
        }
        return text.strip();
    }
}
