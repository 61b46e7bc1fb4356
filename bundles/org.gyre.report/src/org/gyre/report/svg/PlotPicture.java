package org.gyre.report.svg;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gyre.core.result.Plot;
import org.gyre.core.result.Series;
import org.gyre.model.units.UnitSystem;
import org.gyre.report.svg.Ticks.Tick;

/** Draws a {@link Plot}: grid, bands, series, labels and legend. The title is left to the page. */
public final class PlotPicture {
    private static final double WIDTH = 800;
    private static final double TOP = 10;
    private static final double FRAME_HEIGHT = 320;
    /** The margins grow beyond these only for long numbers, so that plots above each other line up. */
    private static final double LEFT = 72;

    private static final double RIGHT = 24;

    private final Plot plot;
    private final UnitSystem units;
    private final Scale x;
    private final Scale y;
    private final Box frame;
    private final Svg svg;
    private final Legend legend = new Legend();
    private final PointLabels labels;

    private PlotPicture(Plot plot, UnitSystem units) {
        this.plot = plot;
        this.units = units;
        DoubleStream allX = Stream.of(
                        plot.series().stream().flatMapToDouble(series -> DoubleStream.of(series.x())),
                        plot.labels().stream().mapToDouble(Plot.Label::x),
                        plot.bands().stream().flatMapToDouble(band -> DoubleStream.of(band.from(), band.to())))
                .flatMapToDouble(values -> values);
        DoubleStream allY = DoubleStream.concat(
                plot.series().stream().flatMapToDouble(series -> DoubleStream.of(series.y())),
                plot.labels().stream().mapToDouble(Plot.Label::y));
        x = new Scale(plot.x(), units, allX, 12);
        y = new Scale(plot.y(), units, allY, 9);
        frame = new Box(
                Math.max(LEFT, y.widestText() + 32),
                TOP,
                WIDTH - Math.max(RIGHT, x.widestText() / 2),
                TOP + FRAME_HEIGHT);
        svg = Svg.picture("plot", plot.title());
        labels = new PointLabels(frame);
    }

    /** One {@code svg} element. */
    public static String of(Plot plot, UnitSystem units) {
        return new PlotPicture(plot, units).draw();
    }

    private String draw() {
        drawAxes();
        Svg bands = svg.group("bands");
        svg.rectangle(frame).set("class", "frame").fill("none").stroke(Palette.NEUTRAL, 1);
        Set<String> visible = new HashSet<>();
        for (Series series : plot.series()) {
            if (drawSeries(series) || series.name().isBlank()) {
                visible.add(series.name());
            }
        }
        for (Series series : plot.series()) {
            legend.add(series.name() + (visible.contains(series.name()) ? "" : " (off scale)"), Pen.of(series)::sample);
        }
        drawBands(bands);
        plot.labels().forEach(label -> labels.add(label.text(), pixel(label.x(), label.y())));
        labels.draw(svg);
        return svg.finish(WIDTH, legend.draw(svg, frame.left(), frame.right(), frame.bottom() + 46) + 2);
    }

    private double across(double fraction) {
        return frame.left() + fraction * frame.width();
    }

    private double up(double fraction) {
        return frame.bottom() - fraction * frame.height();
    }

    private Pixel pixel(double atX, double atY) {
        return new Pixel(across(x.fraction(atX)), up(y.fraction(atY)));
    }

    private void drawAxes() {
        Svg grid = svg.group("grid");
        Svg xTexts = svg.group("x-ticks");
        Svg yTexts = svg.group("y-ticks");
        double free = Double.NEGATIVE_INFINITY;
        for (Tick tick : x.ticks()) {
            Pixel foot = new Pixel(across(x.fraction(tick)), frame.bottom());
            drawGridLine(grid, tick, foot, foot.moved(0, -frame.height()));
            double half = Lettering.width(tick.text()) / 2;
            if (half > 0 && foot.x() - half > free) {
                xTexts.text(tick.text(), foot.moved(0, 17), "middle");
                free = foot.x() + half + 6;
            }
        }
        for (Tick tick : y.ticks()) {
            Pixel start = new Pixel(frame.left(), up(y.fraction(tick)));
            drawGridLine(grid, tick, start, start.moved(frame.width(), 0));
            if (!tick.text().isEmpty()) {
                yTexts.text(tick.text(), start.moved(-7, Lettering.BASELINE), "end");
            }
        }
        Svg headings = svg.group("headings").set("font-weight", "bold");
        headings.text(plot.x().heading(units), new Pixel(frame.centre().x(), frame.bottom() + 36), "middle");
        headings.uprightText(
                plot.y().heading(units), new Pixel(15, frame.centre().y()), "middle");
    }

    private static void drawGridLine(Svg grid, Tick tick, Pixel from, Pixel to) {
        grid.line(from, to)
                .stroke(
                        tick.value() == 0 ? Palette.GUIDE : Palette.GRID,
                        tick.text().isEmpty() ? 0.5 : 1);
    }

    /** Returns whether any of it lies in the frame. */
    private boolean drawSeries(Series series) {
        double[] xs = series.x();
        double[] ys = series.y();
        List<Pixel> points =
                IntStream.range(0, xs.length).mapToObj(i -> pixel(xs[i], ys[i])).toList();
        Pen pen = Pen.of(series);
        Svg group = svg.group("series").tooltip(series.name());
        List<List<Pixel>> stretches = pen.line() == Series.Line.NONE ? List.of() : frame.clip(points);
        for (List<Pixel> stretch : stretches) {
            pen.join(group, stretch);
            labels.avoidCurve(stretch);
        }
        List<Pixel> inside = points.stream().filter(frame::contains).toList();
        if (pen.marker() != Series.Marker.NONE) {
            inside.forEach(point -> pen.mark(group, point));
            inside.forEach(labels::avoidMarker);
        }
        return !stretches.isEmpty() || !inside.isEmpty();
    }

    private void drawBands(Svg group) {
        List<String> names =
                plot.bands().stream().map(Plot.Band::name).distinct().toList();
        for (Plot.Band band : plot.bands()) {
            double from = x.fraction(Math.min(band.from(), band.to()));
            double to = x.fraction(Math.max(band.from(), band.to()));
            if (to >= -Ticks.SLACK && from <= 1 + Ticks.SLACK) {
                String colour = Palette.band(names.indexOf(band.name()));
                Box area = new Box(
                        across(Math.clamp(from, 0, 1)), frame.top(), across(Math.clamp(to, 0, 1)), frame.bottom());
                boolean thin = area.width() < 3;
                shade(group, area, colour, thin).tooltip(band.name());
                legend.add(band.name(), (target, box) -> shade(target, box, colour, thin));
            }
        }
    }

    private static Svg shade(Svg target, Box area, String colour, boolean thin) {
        return target.rectangle(thin ? Box.around(area.centre(), 3, area.height()) : area)
                .fill(colour)
                .set("fill-opacity", thin ? 0.45 : 0.16);
    }
}
