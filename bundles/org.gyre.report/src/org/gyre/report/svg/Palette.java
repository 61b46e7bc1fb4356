package org.gyre.report.svg;

import java.util.HexFormat;
import java.util.List;
import org.gyre.core.result.Series;

/** The pictures' colours. */
final class Palette {
    static final String INK = "#1f2933";
    static final String NEUTRAL = series(Series.NEUTRAL);
    static final String GUIDE = "#b4bcc6";
    static final String GRID = "#e4e8ec";
    static final String PAPER = "#ffffff";

    private static final List<String> BANDS = List.of("#4f8fc0", "#d9a520", "#8e7cc3", "#3f9f7a");

    private Palette() {}

    /** @param colour as {@link Series#colour()} gives it */
    static String series(int colour) {
        return of(Series.rgb(colour));
    }

    static String band(int index) {
        return BANDS.get(index % BANDS.size());
    }

    static String of(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
