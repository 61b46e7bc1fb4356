package org.gyre.ui.internal.widgets;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** A column of widgets that wrap to its width, and scroll if they are too tall. */
public class ScrolledColumn extends ScrolledComposite {
    private final Composite body;

    public ScrolledColumn(Composite parent) {
        super(parent, SWT.V_SCROLL);
        Look.presize(this);
        body = Look.paper(new Composite(this, SWT.NONE));
        GridLayoutFactory.fillDefaults().margins(12, 10).spacing(0, 8).applyTo(body);
        setContent(body);
        setExpandHorizontal(true);
        setExpandVertical(true);
        setShowFocusedControl(true);
        getVerticalBar().setIncrement(20);
        addListener(SWT.Resize, event -> reflow());
    }

    /** The parent of the content: a grid of one column. */
    public final Composite body() {
        return body;
    }

    /** Call it after the content changed. */
    public final void reflow() {
        int width = getClientArea().width;
        if (width > 0) {
            body.layout(true, true);
            setMinHeight(body.computeSize(width, SWT.DEFAULT).y);
        }
    }
}
