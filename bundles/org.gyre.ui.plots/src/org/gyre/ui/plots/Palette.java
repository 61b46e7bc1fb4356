package org.gyre.ui.plots;

import org.eclipse.swt.graphics.Color;
import org.gyre.core.result.Series;

/** The colours of charts. */
final class Palette {
    static final Color PAPER = rgb(0xFFFFFF);
    static final Color INK = rgb(0x22292F);
    static final Color AXIS = rgb(0x56616C);
    static final Color GRID = rgb(0xE3E7EB);
    static final Color BAND = rgb(0x2FA37C);

    private Palette() {}

    static Color of(Series series) {
        return rgb(Series.rgb(series.colour()));
    }

    private static Color rgb(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
