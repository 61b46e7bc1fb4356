package org.gyre.ui.plots;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gyre.core.Analysis;
import org.gyre.core.result.Shape;
import org.gyre.model.units.UnitSystem;
import org.gyre.ui.ResultPage;
import org.gyre.ui.ResultView;

/** One page for a result's mode shapes: a list of them, and the chosen one as a chart. */
public final class ShapesView implements ResultView {
    @Override
    public List<ResultPage> pages(Analysis analysis, UnitSystem units) {
        List<Shape> shapes = analysis.result().shapes();
        return shapes.isEmpty()
                ? List.of()
                : List.of(ResultPage.of("Mode shapes", parent -> fill(parent, shapes, units)));
    }

    private static void fill(Composite parent, List<Shape> shapes, UnitSystem units) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        Composite chooser = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(12, 12, 8, 0)
                .applyTo(chooser);
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(chooser);
        Button previous = new Button(chooser, SWT.PUSH);
        previous.setText("Previous");
        Combo titles = new Combo(chooser, SWT.READ_ONLY);
        titles.setItems(shapes.stream().map(Shape::title).toArray(String[]::new));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(titles);
        Button next = new Button(chooser, SWT.PUSH);
        next.setText("Next");
        Composite frame = new Composite(page, SWT.NONE);
        frame.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(frame);

        IntConsumer show = index -> {
            titles.select(index);
            previous.setEnabled(index > 0);
            next.setEnabled(index < shapes.size() - 1);
            Arrays.stream(frame.getChildren()).forEach(Control::dispose);
            PlotChart.create(frame, shapes.get(index).toPlot(), units);
            frame.layout();
        };
        previous.addListener(SWT.Selection, event -> show.accept(titles.getSelectionIndex() - 1));
        next.addListener(SWT.Selection, event -> show.accept(titles.getSelectionIndex() + 1));
        titles.addListener(SWT.Selection, event -> show.accept(titles.getSelectionIndex()));
        show.accept(0);
    }
}
