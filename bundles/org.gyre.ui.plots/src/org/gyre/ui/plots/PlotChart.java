package org.gyre.ui.plots;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.FillLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ILineSeries.PlotSymbolType;
import org.eclipse.swtchart.ISeries.SeriesType;
import org.eclipse.swtchart.LineStyle;
import org.gyre.core.result.Plot;
import org.gyre.core.result.Series;
import org.gyre.model.units.UnitSystem;

/** Draws a plot with SWTChart. */
final class PlotChart {
    private static final double Y_MARGIN = 0.06;
    private static final double X_MARGIN = 0.01;

    private final Chart chart;
    private final Scale x;
    private final Scale y;
    private final Set<String> legend = new HashSet<>();

    private PlotChart(Composite parent, Plot plot, UnitSystem units) {
        chart = new Chart(parent, SWT.NONE);
        x = new Scale(
                plot.x(), units, plot.series().stream().flatMapToDouble(series -> Arrays.stream(series.x())), X_MARGIN);
        y = new Scale(
                plot.y(), units, plot.series().stream().flatMapToDouble(series -> Arrays.stream(series.y())), Y_MARGIN);
        chart.suspendUpdate(true);
        style();
        chart.getTitle().setText(plot.title());
        plot.series().forEach(this::add);
        // Compression drops points of a line that turns back, such as an orbit.
        chart.enableCompress(false);
        x.applyTo(chart.getAxisSet().getXAxis(0));
        y.applyTo(chart.getAxisSet().getYAxis(0));
        chart.getLegend().setVisible(!legend.isEmpty());
        Projection projection = new Projection(chart, x, y);
        chart.getPlotArea().addCustomPaintListener(new BandPainter(plot.bands(), projection));
        chart.getPlotArea().addCustomPaintListener(new LabelPainter(plot, projection));
        ReadOut.attach(chart.getPlotArea().getControl(), plot, projection);
        chart.suspendUpdate(false);
    }

    /** Fills a parent that has a fill layout. The title is left to the tab or list that leads to the chart. */
    static Chart create(Composite parent, Plot plot, UnitSystem units) {
        Composite frame = new Composite(parent, SWT.NONE);
        frame.setBackground(Palette.PAPER);
        FillLayoutFactory.fillDefaults().margins(8, 8).applyTo(frame);
        return new PlotChart(frame, plot, units).chart;
    }

    private void style() {
        Font plain = JFaceResources.getDefaultFont();
        Font small = JFaceResources.managerFor(chart.getParent())
                .create(JFaceResources.getDefaultFontDescriptor().increaseHeight(-1));
        chart.setBackground(Palette.PAPER);
        chart.getPlotArea().setBackground(Palette.PAPER);
        chart.getPlotArea().getControl().setFont(small);
        chart.getTitle().setVisible(false);
        chart.getLegend().setBackground(Palette.PAPER);
        chart.getLegend().setForeground(Palette.INK);
        chart.getLegend().setFont(small);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setFont(plain);
            axis.getTitle().setForeground(Palette.INK);
            axis.getTick().setFont(small);
            axis.getTick().setForeground(Palette.AXIS);
            axis.getTick().setFormat(new TickFormat());
            axis.getGrid().setForeground(Palette.GRID);
            axis.getGrid().setStyle(LineStyle.SOLID);
        }
        chart.getAxisSet().getXAxis(0).getTick().setTickMarkStepHint(90);
        chart.getAxisSet().getYAxis(0).getTick().setTickMarkStepHint(50);
    }

    private void add(Series series) {
        double[] xs = series.x();
        double[] ys = series.y();
        int[] kept = IntStream.range(0, xs.length)
                .filter(i -> x.admits(xs[i]) && y.admits(ys[i]))
                .toArray();
        if (kept.length == 0) {
            return;
        }
        String id = String.valueOf(chart.getSeriesSet().getSeries().length);
        ILineSeries<?> line = (ILineSeries<?>) chart.getSeriesSet().createSeries(SeriesType.LINE, id);
        line.setXSeries(Arrays.stream(kept).mapToDouble(i -> x.shown(xs[i])).toArray());
        line.setYSeries(Arrays.stream(kept).mapToDouble(i -> y.shown(ys[i])).toArray());
        line.setDescription(series.name());
        line.setVisibleInLegend(!series.name().isEmpty() && legend.add(series.name()));
        line.setAntialias(SWT.ON);
        line.setLineColor(Palette.of(series));
        line.setLineWidth(series.colour() == Series.NEUTRAL ? 1 : 2);
        line.setLineStyle(
                switch (series.line()) {
                    case SOLID -> LineStyle.SOLID;
                    case DASHED -> LineStyle.DASH;
                    case NONE -> LineStyle.NONE;
                });
        line.setSymbolColor(Palette.of(series));
        line.setSymbolSize(series.colour() == Series.EMPHASIS ? 6 : 4);
        line.setSymbolType(
                switch (series.marker()) {
                    case NONE -> kept.length == 1 ? PlotSymbolType.CIRCLE : PlotSymbolType.NONE;
                    case CIRCLE -> PlotSymbolType.CIRCLE;
                    case SQUARE -> PlotSymbolType.SQUARE;
                    case DIAMOND -> PlotSymbolType.DIAMOND;
                    case TRIANGLE_UP -> PlotSymbolType.TRIANGLE;
                    case TRIANGLE_DOWN -> PlotSymbolType.INVERTED_TRIANGLE;
                });
    }
}
