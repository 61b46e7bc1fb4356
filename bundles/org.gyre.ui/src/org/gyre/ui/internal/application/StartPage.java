package org.gyre.ui.internal.application;

import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.gyre.core.Models;
import org.gyre.ui.internal.commands.OpenHandler;
import org.gyre.ui.internal.widgets.Look;
import org.gyre.ui.internal.widgets.NamedInput;
import org.gyre.ui.internal.widgets.ReadOnlyEditor;

/** What the window shows while no model is open. */
public final class StartPage extends ReadOnlyEditor {
    private static final String ID = "org.gyre.ui.startPage";
    private static final IEditorInput INPUT = new NamedInput("Start");

    static void open(IWorkbenchPage page) {
        open(page, INPUT, ID);
    }

    static void close(IWorkbenchPage page) {
        page.closeEditors(page.findEditors(INPUT, ID, IWorkbenchPage.MATCH_ID), false);
    }

    @Override
    protected Control createContent(Composite parent) {
        Composite page = Look.paper(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().applyTo(page);
        Composite column = new Composite(page, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(column);
        GridLayoutFactory.fillDefaults().spacing(0, 14).applyTo(column);
        Arrays.stream(Window.getDefaultImages())
                .max(Comparator.comparingInt(image -> image.getBounds().width))
                .ifPresent(new Label(column, SWT.NONE)::setImage);
        Look.heading(column, Brand.name(), 12);
        Look.label(column, "Open a rotor model to see it drawn to scale. Its analyses run by themselves.");
        Button open = Look.button(
                column, "Open a Model…", () -> OpenHandler.choose(getSite().getPage()));
        Look.quiet(Look.label(column, "It reads ." + String.join(", .", Models.extensions()) + " files."));
        for (Control child : column.getChildren()) {
            GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(child);
        }
        return open;
    }
}
