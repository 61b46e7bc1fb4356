package org.gyre.ui.internal.editor;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.gyre.core.result.Table;
import org.gyre.ui.internal.state.OpenModel;
import org.gyre.ui.internal.tables.TableGrid;
import org.gyre.ui.internal.widgets.Look;

/** The model's inputs: a list of their tables, and the chosen one. */
final class InputsPage extends Composite {
    private static final int LIST_CHARACTERS = 44;

    private final OpenModel model;
    private final org.eclipse.swt.widgets.List titles;
    private final Composite frame;
    private List<Table> tables = List.of();

    InputsPage(Composite parent, OpenModel model) {
        super(parent, SWT.NONE);
        this.model = model;
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(this);
        titles = new org.eclipse.swt.widgets.List(this, SWT.SINGLE | SWT.V_SCROLL | SWT.H_SCROLL);
        GridDataFactory.fillDefaults()
                .indent(8, 6)
                .hint(Look.width(this, LIST_CHARACTERS), 1)
                .applyTo(titles);
        titles.addListener(SWT.Selection, event -> showChosen());
        Look.rule(this, SWT.VERTICAL);
        frame = new Composite(this, SWT.NONE);
        frame.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(frame);
    }

    /** Follows the model and its units, and stays at the chosen table. */
    void refresh() {
        model.snapshot().ifPresent(snapshot -> {
            String chosen = String.join("", titles.getSelection());
            tables = snapshot.inputs();
            titles.setItems(tables.stream().map(Table::title).toArray(String[]::new));
            titles.select(Math.max(0, titles.indexOf(chosen)));
            showChosen();
        });
    }

    private void showChosen() {
        Look.clear(frame);
        Arrays.stream(titles.getSelectionIndices()).forEach(i -> TableGrid.create(frame, tables.get(i), model.units()));
        frame.layout();
    }
}
