package org.gyre.ui.internal.analysis;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.gyre.core.parameters.Declaration;
import org.gyre.core.parameters.Parameter;
import org.gyre.model.units.UnitSystem;
import org.gyre.ui.internal.widgets.Look;

/** One parameter in a form of two columns: its label, and a check box, a choice or a text. */
final class SettingField {
    private static final Pattern BARE_NUMBERS = Pattern.compile("[-+.,\\d\\seE]*[\\d.]");
    private static final int HELP_COLUMNS = 70;

    private final Declaration declaration;
    private final Label caption;
    private final Control control;

    /** @param given as typed; empty for the default */
    SettingField(Composite parent, Declaration declaration, String given, Runnable submit) {
        this.declaration = declaration;
        caption = Look.paragraph(parent, label());
        ((GridData) caption.getLayoutData()).verticalAlignment = SWT.CENTER;
        String value = (given.isEmpty() ? declaration.about().defaultValue() : given).strip();
        if (declaration.isSwitch()) {
            Button box = new Button(parent, SWT.CHECK);
            box.setSelection(Boolean.parseBoolean(value));
            control = box;
        } else if (declaration.choices().isEmpty()) {
            Text text = new Text(parent, SWT.BORDER | SWT.SINGLE);
            text.setText(given);
            text.setMessage(placeholder());
            text.addListener(SWT.DefaultSelection, event -> submit.run());
            control = text;
        } else {
            Combo choice = new Combo(parent, SWT.READ_ONLY);
            choice.setItems(declaration.choices().toArray(String[]::new));
            choice.select(declaration.choices().indexOf(value.toLowerCase(Locale.ROOT)));
            control = choice;
        }
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(control);
        caption.setToolTipText(help());
        control.setToolTipText(help());
    }

    private String placeholder() {
        if (!declaration.about().defaultValue().isEmpty()) {
            return declaration.about().defaultValue();
        }
        return declaration.isRequired() ? "required" : "optional";
    }

    private String help() {
        Parameter about = declaration.about();
        String text = about.help()
                + (declaration.isList() ? " Part values with commas." : "")
                + (about.min().isEmpty() ? "" : " At least " + about.min() + ".")
                + (about.max().isEmpty() ? "" : " At most " + about.max() + ".")
                + (about.defaultValue().isEmpty() ? "" : " Default: " + about.defaultValue() + ".");
        return Look.literal(
                text.replaceAll("(.{1," + HELP_COLUMNS + "})(?: |$)", "$1\n").strip());
    }

    String name() {
        return declaration.name();
    }

    String label() {
        return declaration.about().label();
    }

    Control control() {
        return control;
    }

    private String symbol(UnitSystem units) {
        return declaration.about().dimension().unit(units).symbol();
    }

    void showUnits(UnitSystem units) {
        caption.setText(Look.literal(label() + (symbol(units).isEmpty() ? "" : " (" + symbol(units) + ")")));
    }

    /** The value as text; empty if none is given. A bare number gets the label's unit, in the field too. */
    Optional<String> read(UnitSystem units) {
        String value = switch (control) {
            case Button box ->
                box.getSelection() || !declaration.about().defaultValue().isEmpty()
                        ? String.valueOf(box.getSelection())
                        : "";
            case Combo choice -> choice.getText();
            default -> withUnit((Text) control, symbol(units));
        };
        return value.isEmpty() ? Optional.empty() : Optional.of(value);
    }

    private static String withUnit(Text field, String symbol) {
        String typed = field.getText().strip();
        if (!symbol.isEmpty() && BARE_NUMBERS.matcher(typed).matches()) {
            field.setText(typed + " " + symbol);
        }
        return field.getText().strip();
    }
}
