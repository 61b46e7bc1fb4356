package org.gyre.ui.internal.editor;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.gyre.model.units.UnitSystem;
import org.gyre.ui.internal.drawing.DrawingCanvas;
import org.gyre.ui.internal.state.OpenModel;
import org.gyre.ui.internal.widgets.Look;

/** The model's name, the drawing's zoom and the switch of units. */
final class TitleBar extends Composite {
    private static final double ZOOM_STEP = 1.5;

    private final OpenModel model;
    private final Label name;
    private final Composite tools;
    private final Map<UnitSystem, Button> switches = new EnumMap<>(UnitSystem.class);

    TitleBar(Composite parent, OpenModel model, DrawingCanvas drawing) {
        super(parent, SWT.NONE);
        this.model = model;
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(12, 12, 6, 0)
                .applyTo(this);
        name = Look.heading(this, "", 4);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(name);
        tools = new Composite(this, SWT.NONE);
        RowLayoutFactory.fillDefaults().center(true).wrap(false).spacing(4).applyTo(tools);
        Look.button(tools, "−", () -> drawing.zoom(1 / ZOOM_STEP)).setToolTipText("Zoom out");
        Look.button(tools, "+", () -> drawing.zoom(ZOOM_STEP)).setToolTipText("Zoom in; or turn the wheel, and drag");
        Look.button(tools, "Fit", drawing::fit).setToolTipText("Show the whole rotor");
        Label caption = Look.quiet(Look.label(tools, "Units"));
        caption.setAlignment(SWT.RIGHT);
        caption.setLayoutData(new RowData(Look.width(this, 9), SWT.DEFAULT));
        for (UnitSystem units : UnitSystem.values()) {
            Button choice = new Button(tools, SWT.RADIO);
            choice.setText(units == UnitSystem.SI ? "SI" : units.name().toLowerCase(Locale.ROOT));
            choice.setForeground(Look.INK);
            choice.addListener(SWT.Selection, event -> {
                if (choice.getSelection()) {
                    model.setUnits(units);
                }
            });
            switches.put(units, choice);
        }
    }

    void refresh() {
        name.setText(Look.literal(model.name()));
        tools.setVisible(model.snapshot().isPresent());
        switches.forEach((units, choice) -> choice.setSelection(units == model.units()));
        layout();
    }
}
