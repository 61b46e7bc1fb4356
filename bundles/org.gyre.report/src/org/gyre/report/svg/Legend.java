package org.gyre.report.svg;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** Named samples in rows under a picture. It lists each name once, and no empty one. */
final class Legend {
    private static final double SAMPLE_WIDTH = 22;
    private static final double SAMPLE_HEIGHT = 11;
    private static final double TEXT_INDENT = SAMPLE_WIDTH + 6;
    private static final double GAP = 14;
    private static final double ROW = 19;

    private final Map<String, BiConsumer<Svg, Box>> samples = new LinkedHashMap<>();

    /** @param sample draws itself in a box */
    void add(String name, BiConsumer<Svg, Box> sample) {
        if (!name.isBlank()) {
            samples.putIfAbsent(name, sample);
        }
    }

    /** Returns the y at which it ends. */
    double draw(Svg picture, double left, double right, double top) {
        if (samples.isEmpty()) {
            return top;
        }
        Svg svg = picture.group("legend");
        double x = left;
        double middle = top + ROW / 2;
        for (Map.Entry<String, BiConsumer<Svg, Box>> entry : samples.entrySet()) {
            String name = Lettering.shortened(entry.getKey(), right - left - TEXT_INDENT);
            double width = TEXT_INDENT + Lettering.width(name);
            if (x > left && x + width > right) {
                x = left;
                middle += ROW;
            }
            entry.getValue()
                    .accept(svg, Box.around(new Pixel(x + SAMPLE_WIDTH / 2, middle), SAMPLE_WIDTH, SAMPLE_HEIGHT));
            svg.text(name, new Pixel(x + TEXT_INDENT, middle + Lettering.BASELINE), "start");
            x += width + GAP;
        }
        return middle + ROW / 2;
    }
}
