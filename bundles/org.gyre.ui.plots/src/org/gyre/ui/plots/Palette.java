package org.gyre.ui.plots;

import org.eclipse.swt.graphics.Color;
import org.gyre.core.result.Series;

/** The colours of charts. Those of data stay apart for most kinds of colour blindness. */
final class Palette {
    static final Color PAPER = rgb(0xFFFFFF);
    static final Color INK = rgb(0x22292F);
    static final Color AXIS = rgb(0x56616C);
    static final Color GRID = rgb(0xE3E7EB);
    static final Color BAND = rgb(0x2FA37C);

    private static final int[] DATA = {
        0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0x7A5195, 0x8C6D31, 0x9AA51B, 0x1B2F5E, 0xF08A6C
    };

    private Palette() {}

    static Color of(Series series) {
        return switch (series.colour()) {
            case Series.NEUTRAL -> rgb(0x6B7580);
            case Series.EMPHASIS -> rgb(0xD1281A);
            default -> rgb(DATA[Math.floorMod(series.colour(), DATA.length)]);
        };
    }

    private static Color rgb(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
