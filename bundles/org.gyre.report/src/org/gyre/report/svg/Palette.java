package org.gyre.report.svg;

import java.util.HexFormat;
import java.util.List;
import org.gyre.core.result.Series;

/** The pictures' colours. Those of series come from the colour-blind-safe schemes of Okabe and Ito, and of Tol. */
final class Palette {
    static final String INK = "#1f2933";
    static final String NEUTRAL = "#616b78";
    static final String GUIDE = "#b4bcc6";
    static final String GRID = "#e4e8ec";
    static final String PAPER = "#ffffff";
    static final String EMPHASIS = "#cc3311";

    private static final List<String> SERIES = List.of(
            "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#332288", "#56b4e9", "#882255", "#999933", "#000000",
            "#44aa99");
    private static final List<String> BANDS = List.of("#4f8fc0", "#d9a520", "#8e7cc3", "#3f9f7a");

    private Palette() {}

    /** @param colour as {@link Series#colour()} gives it */
    static String series(int colour) {
        return switch (colour) {
            case Series.NEUTRAL -> NEUTRAL;
            case Series.EMPHASIS -> EMPHASIS;
            default -> SERIES.get(Math.floorMod(colour, SERIES.size()));
        };
    }

    static String band(int index) {
        return BANDS.get(index % BANDS.size());
    }

    static String of(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
