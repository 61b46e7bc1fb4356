package org.gyre.ui.internal.editor;

import org.eclipse.swt.widgets.Composite;
import org.gyre.ui.internal.state.Content;
import org.gyre.ui.internal.state.OpenModel;
import org.gyre.ui.internal.widgets.Look;
import org.gyre.ui.internal.widgets.Message;
import org.gyre.ui.internal.widgets.ScrolledColumn;

/** The model's file, notes and problems. */
final class OverviewPage extends ScrolledColumn {
    private final OpenModel model;

    OverviewPage(Composite parent, OpenModel model) {
        super(parent);
        this.model = model;
    }

    void refresh() {
        Composite body = body();
        Look.clear(body);
        Look.heading(body, model.content().map(OverviewPage::verdict).orElse("Reading…"), 2);
        Look.quiet(Look.paragraph(body, model.file().toString()));
        model.content().ifPresent(content -> {
            Message.ERROR.show(body, content.errors());
            Message.WARNING.show(body, content.warnings());
            if (content.errors().isEmpty()) {
                content.snapshot()
                        .ifPresent(snapshot ->
                                Look.paragraph(body, snapshot.rotor().notes()));
            } else {
                Look.paragraph(body, "Correct the file, then reload it (F5). Analyses run once it has no errors.");
                Look.button(body, "Reload", model::reload);
            }
        });
        reflow();
    }

    private static String verdict(Content content) {
        if (content.machine().isEmpty()) {
            return "The file cannot be read as a model";
        }
        if (!content.errors().isEmpty()) {
            return "The model has " + count(content.errors().size(), "error");
        }
        return "The model has "
                + (content.warnings().isEmpty()
                        ? "no problems"
                        : count(content.warnings().size(), "warning"));
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
