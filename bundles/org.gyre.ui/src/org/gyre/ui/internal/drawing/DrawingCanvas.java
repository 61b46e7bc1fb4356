package org.gyre.ui.internal.drawing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.gyre.core.describe.Drawing;
import org.gyre.core.describe.Drawing.Figure;
import org.gyre.model.units.UnitSystem;
import org.gyre.ui.internal.widgets.Look;

/** A model's drawing, to scale. The wheel zooms, a drag pans, a double click fits, and hovering names a part. */
public final class DrawingCanvas extends Canvas {
    private static final int MARGIN = 12;
    private static final double WHEEL_STEP = 1.25;
    private static final Color OUTLINE = Look.colour(0x46505B);

    private final Viewport viewport = new Viewport();
    private Optional<Drawing> drawing = Optional.empty();
    private List<Figure> figures = List.of();
    private UnitSystem units = UnitSystem.MM;
    private Point pointer = new Point(0, 0);
    private String hovered = "";
    /** Where the figures end and the station labels begin. */
    private int floor;

    public DrawingCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        setBackground(Look.PAPER);
        setFont(Look.font(this, -1, SWT.NORMAL));
        addPaintListener(event -> drawing.ifPresent(shown -> paint(event.gc, shown)));
        addListener(SWT.MouseDown, event -> pointer = new Point(event.x, event.y));
        addListener(SWT.MouseMove, event -> track(event.x, event.y, (event.stateMask & SWT.BUTTON1) != 0));
        addListener(SWT.MouseExit, event -> hover(""));
        addListener(SWT.MouseDoubleClick, event -> fit());
        addListener(SWT.MouseVerticalWheel, event -> {
            viewport.zoom(Math.pow(WHEEL_STEP, Integer.signum(event.count)), event.x, event.y);
            redraw();
        });
    }

    /** Keeps the zoom. */
    public void show(Drawing shown, UnitSystem shownUnits) {
        drawing = Optional.of(shown);
        figures = shown.figures();
        units = shownUnits;
        redraw();
    }

    public void fit() {
        viewport.fit();
        redraw();
    }

    public void zoom(double factor) {
        viewport.zoom(factor);
        redraw();
    }

    private void track(int x, int y, boolean dragging) {
        if (dragging) {
            viewport.pan(x - pointer.x, y - pointer.y);
            redraw();
        } else {
            hover(figures.reversed().stream()
                    .filter(figure -> y < floor && covers(figure, x, y))
                    .findFirst()
                    .map(Figure::description)
                    .orElse(""));
        }
        pointer = new Point(x, y);
    }

    private void hover(String description) {
        if (!description.equals(hovered)) {
            hovered = description;
            setToolTipText(description.isEmpty() ? null : Look.literal(description));
            redraw();
        }
    }

    /** By the even-odd rule. */
    private boolean covers(Figure figure, int x, int y) {
        boolean inside = false;
        Drawing.Point from = figure.outline().getLast();
        for (Drawing.Point to : figure.outline()) {
            double fromY = viewport.y(from.y());
            double toY = viewport.y(to.y());
            if (fromY > y != toY > y && x < viewport.x(from.z() + (to.z() - from.z()) * (y - fromY) / (toY - fromY))) {
                inside = !inside;
            }
            from = to;
        }
        return inside;
    }

    private void paint(GC gc, Drawing shown) {
        gc.setAntialias(SWT.ON);
        Rectangle area = getClientArea();
        List<Drawing.Point> bounds = shown.bounds();
        int legendTop = area.height - gc.getFontMetrics().getHeight() - MARGIN / 2;
        StationLabels labels = new StationLabels(gc, shown.stations(), area);
        int side = Math.max(2 * MARGIN, labels.overhang());
        floor = legendTop - labels.height();
        viewport.frame(bounds, new Rectangle(side, MARGIN / 2, area.width - 2 * side, floor - MARGIN));
        floor = (int) Math.min(floor, viewport.y(bounds.getFirst().y()) + MARGIN / 2);

        labels.paint(viewport, floor);
        gc.setClipping(0, 0, area.width, floor);
        figures.forEach(figure -> paint(gc, figure));
        gc.setForeground(OUTLINE);
        gc.setLineWidth(1);
        gc.setLineDash(new int[] {14, 4, 2, 4});
        int axis = pixel(viewport.y(0));
        int left = Math.max(0, pixel(viewport.x(bounds.getFirst().z())) - MARGIN);
        gc.drawLine(
                left,
                axis,
                Math.min(area.width, pixel(viewport.x(bounds.getLast().z())) + MARGIN),
                axis);
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.setClipping(area);
        Legend.paintRoles(gc, figures, MARGIN, legendTop);
        Legend.paintScale(gc, viewport.scale(), units, area.width - MARGIN, legendTop);
    }

    private void paint(GC gc, Figure figure) {
        int[] corners = figure.outline().stream()
                .flatMapToInt(point -> IntStream.of(pixel(viewport.x(point.z())), pixel(viewport.y(point.y()))))
                .toArray();
        gc.setBackground(Look.colour(figure.role().rgb()));
        gc.fillPolygon(corners);
        gc.setForeground(OUTLINE);
        gc.setLineWidth(figure.description().equals(hovered) ? 2 : 1);
        gc.drawPolygon(corners);
    }

    private static int pixel(double coordinate) {
        return (int) Math.round(coordinate);
    }
}
