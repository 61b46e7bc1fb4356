package org.gyre.ui.internal.drawing;

import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.swt.graphics.GC;
import org.gyre.core.describe.Drawing.Figure;
import org.gyre.core.describe.Drawing.Role;
import org.gyre.model.units.Dimension;
import org.gyre.model.units.Quantities;
import org.gyre.model.units.Unit;
import org.gyre.model.units.UnitSystem;
import org.gyre.ui.internal.widgets.Look;

/** The line under the drawing: what each colour means, and a bar of known length. */
final class Legend {
    private static final int SWATCH = 10;
    private static final int LONGEST_BAR = 160;

    private Legend() {}

    static void paintRoles(GC gc, List<Figure> figures, int left, int top) {
        int x = left;
        int middle = top + gc.getFontMetrics().getHeight() / 2;
        gc.setForeground(Look.INK);
        for (Role role : figures.stream().map(Figure::role).distinct().sorted().toList()) {
            gc.setBackground(Look.colour(role.rgb()));
            gc.fillRectangle(x, middle - SWATCH / 2, SWATCH, SWATCH);
            gc.drawString(role.label(), x + SWATCH + 5, top, true);
            x += gc.stringExtent(role.label()).x + 3 * SWATCH;
        }
    }

    /** The longest bar of 1, 2 or 5 times a power of ten that fits. The scale is in pixels per metre. */
    static void paintScale(GC gc, double scale, UnitSystem units, int right, int top) {
        Unit unit = Dimension.LENGTH.unit(units);
        double most = unit.fromSi(LONGEST_BAR / scale);
        double decade = Math.pow(10, Math.floor(Math.log10(most)));
        double length = unit.toSi(DoubleStream.of(5, 2)
                        .filter(step -> step * decade <= most)
                        .findFirst()
                        .orElse(1)
                * decade);
        int left = right - (int) Math.round(length * scale);
        int middle = top + gc.getFontMetrics().getHeight() / 2;
        String text = Quantities.format(length, Dimension.LENGTH, units);
        gc.setForeground(Look.INK);
        gc.drawPolyline(new int[] {left, middle - 3, left, middle + 3, right, middle + 3, right, middle - 3});
        gc.drawString(text, left - gc.stringExtent(text).x - 8, top, true);
    }
}
