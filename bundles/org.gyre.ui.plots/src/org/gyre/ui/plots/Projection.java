package org.gyre.ui.plots;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swtchart.Chart;

/** Maps a plot's SI values to pixels of its chart's plot area. */
record Projection(Chart chart, Scale x, Scale y) {
    int column(double value) {
        return chart.getAxisSet().getXAxis(0).getPixelCoordinate(x.shown(value));
    }

    Point pixel(double atX, double atY) {
        return new Point(column(atX), chart.getAxisSet().getYAxis(0).getPixelCoordinate(y.shown(atY)));
    }

    Rectangle area() {
        Point size = chart.getPlotArea().getSize();
        return new Rectangle(0, 0, size.x, size.y);
    }
}
