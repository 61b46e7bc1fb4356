package org.gyre.ui;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;

/** One tab of an analysis. Its widgets are made when it is first shown. */
public final class ResultPage {
    private final String title;
    private final Consumer<Composite> content;

    private ResultPage(String title, Consumer<Composite> content) {
        this.title = title;
        this.content = content;
    }

    /** @param content fills an empty parent, which has a fill layout and is disposed with the tab */
    public static ResultPage of(String title, Consumer<Composite> content) {
        return new ResultPage(title, content);
    }

    public String title() {
        return title;
    }

    /** Makes the page's widgets. */
    public void fill(Composite parent) {
        content.accept(parent);
    }
}
