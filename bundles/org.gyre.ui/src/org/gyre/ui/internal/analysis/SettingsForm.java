package org.gyre.ui.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.gyre.core.CalculationException;
import org.gyre.core.Contribution;
import org.gyre.core.ExtensionPoint;
import org.gyre.core.parameters.Declaration;
import org.gyre.core.parameters.Parameters;
import org.gyre.core.snapshot.AnalysisRequest;
import org.gyre.core.solver.Solver;
import org.gyre.model.InputException;
import org.gyre.model.units.UnitSystem;
import org.gyre.ui.internal.state.Faults;
import org.gyre.ui.internal.widgets.Look;

/** A solver's settings, as a form made from its parameter declarations. */
final class SettingsForm extends Composite {
    private final AnalysisRequest request;
    private final List<SettingField> fields = new ArrayList<>();
    private final Label fault;
    private Optional<Class<? extends Record>> type = Optional.empty();
    private Optional<SettingField> faulty = Optional.empty();

    /** @param submit what the Enter key does */
    SettingsForm(Composite parent, AnalysisRequest request, Runnable submit) {
        super(parent, SWT.NONE);
        this.request = request;
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(8, 4)
                .applyTo(this);
        Look.heading(this, "Settings", 0).setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false, 2, 1));
        Label about = Look.quiet(wide(""));
        try {
            Contribution<Solver<?>> solver = ExtensionPoint.SOLVERS.get(request.solver());
            Class<? extends Record> declared =
                    solver.guard(() -> solver.create().parameters());
            for (Declaration declaration : Parameters.of(declared)) {
                fields.add(new SettingField(
                        this, declaration, request.settings().getOrDefault(declaration.name(), ""), submit));
            }
            type = Optional.of(declared);
            about.setText(
                    Look.literal((solver.description() + (fields.isEmpty() ? " It has no settings." : "")).strip()));
        } catch (InputException | CalculationException e) {
            about.setText(Look.literal(Faults.describe(e)));
        }
        fault = wide("");
        fault.setForeground(Look.ALARM);
        Look.reveal(fault, false);
    }

    private Label wide(String text) {
        Label label = Look.paragraph(this, text);
        ((GridData) label.getLayoutData()).horizontalSpan = 2;
        return label;
    }

    void showUnits(UnitSystem units) {
        fields.forEach(field -> field.showUnits(units));
    }

    /** The request as typed; or empty, and the form shows what is wrong. */
    Optional<AnalysisRequest> read(UnitSystem units) {
        faulty = Optional.empty();
        Look.reveal(fault, false);
        if (type.isEmpty()) {
            return Optional.of(request);
        }
        Map<String, String> texts = new HashMap<>();
        fields.forEach(field -> field.read(units).ifPresent(text -> texts.put(field.name(), text)));
        try {
            Class<? extends Record> declared = type.orElseThrow();
            ExtensionPoint.SOLVERS.get(request.solver()).guard(() -> Parameters.bind(declared, texts));
            return Optional.of(new AnalysisRequest(request.name(), request.solver(), texts));
        } catch (InputException | CalculationException e) {
            showFault(Faults.describe(e));
            return Optional.empty();
        }
    }

    /** Under the field that the message names, or else above them all. */
    private void showFault(String message) {
        faulty =
                fields.stream().filter(field -> message.startsWith(lead(field))).findFirst();
        fault.setText(Look.literal(faulty.map(field ->
                        field.label() + ": " + message.substring(lead(field).length()))
                .orElse(message)));
        fault.moveBelow(faulty.map(SettingField::control).orElse(getChildren()[1]));
        Look.reveal(fault, true);
    }

    private static String lead(SettingField field) {
        return "parameter " + field.name() + ": ";
    }

    /** Scrolls to the fault that is shown, if there is one, and puts the cursor in its field. */
    void focusFault() {
        faulty.ifPresent(field -> field.control().setFocus());
        if (fault.getVisible() && getParent().getParent() instanceof ScrolledComposite scroller) {
            scroller.showControl(fault);
        }
    }
}
