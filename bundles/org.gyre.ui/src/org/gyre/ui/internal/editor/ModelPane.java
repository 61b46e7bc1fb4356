package org.gyre.ui.internal.editor;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gyre.ui.internal.analysis.AnalysisPage;
import org.gyre.ui.internal.drawing.DrawingCanvas;
import org.gyre.ui.internal.state.AnalysisRun;
import org.gyre.ui.internal.state.OpenModel;
import org.gyre.ui.internal.widgets.Look;

/** An editor's content: the title bar and the drawing above, the navigator and its chosen page below. */
final class ModelPane extends Composite {
    private static final int NAVIGATOR_CHARACTERS = 28;

    private final OpenModel model;
    private final SashForm split;
    private final DrawingCanvas drawing;
    private final TitleBar titleBar;
    private final Composite lower;
    private final Navigator navigator;
    private final Composite pages;
    private final OverviewPage overview;
    private final InputsPage inputs;
    private final StackLayout stack = new StackLayout();
    /** Kept while hidden, so that each holds its tab and the settings being typed. */
    private final Map<AnalysisRun, AnalysisPage> analysisPages = new HashMap<>();

    ModelPane(Composite parent, OpenModel model) {
        super(parent, SWT.NONE);
        this.model = model;
        Look.paper(this);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        split = new SashForm(this, SWT.VERTICAL | SWT.SMOOTH);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(split);
        drawing = new DrawingCanvas(split);
        titleBar = new TitleBar(this, model, drawing);
        titleBar.moveAbove(split);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(titleBar);

        lower = Look.paper(new Composite(split, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(lower);
        navigator = new Navigator(lower, model, this::show);
        GridDataFactory.fillDefaults()
                .hint(Look.width(this, NAVIGATOR_CHARACTERS), 1)
                .applyTo(navigator);
        Look.rule(lower, SWT.VERTICAL);
        pages = new Composite(lower, SWT.NONE);
        pages.setLayout(stack);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(pages);
        overview = new OverviewPage(pages, model);
        inputs = new InputsPage(pages, model);
        split.setBackground(Look.RULE);
        split.setSashWidth(3);
        split.setWeights(33, 67);

        model.onChange(this::refresh);
        refresh();
    }

    Control navigator() {
        return navigator;
    }

    private void refresh() {
        model.snapshot().ifPresent(snapshot -> drawing.show(snapshot.drawing(), model.units()));
        split.setMaximizedControl(model.snapshot().isPresent() ? null : lower);
        analysisPages.forEach((run, page) -> {
            if (model.runs().contains(run)) {
                page.refresh();
            } else {
                page.dispose();
            }
        });
        analysisPages.values().removeIf(Control::isDisposed);
        titleBar.refresh();
        overview.refresh();
        inputs.refresh();
        navigator.refresh();
    }

    private void show(Topic topic) {
        stack.topControl = switch (topic) {
            case Topic.Overview notes -> overview;
            case Topic.InputTables tables -> inputs;
            case Topic.Run each ->
                analysisPages.computeIfAbsent(each.run(), run -> new AnalysisPage(pages, model, run));
        };
        pages.layout();
    }
}
