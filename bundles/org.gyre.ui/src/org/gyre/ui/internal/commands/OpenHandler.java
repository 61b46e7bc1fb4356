package org.gyre.ui.internal.commands;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.gyre.core.Models;
import org.gyre.ui.internal.editor.ModelEditor;

/** File > Open: the model that the parameter {@code file} names, or those that the user picks. */
public final class OpenHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        String file = Objects.requireNonNull(event).getParameter("file");
        if (file == null) {
            choose(page);
        } else {
            ModelEditor.open(page, Path.of(file));
        }
        return null;
    }

    /** Asks for models, starting beside the active one, and opens them. */
    public static void choose(IWorkbenchPage page) {
        String patterns = Models.extensions().stream().map(each -> "*." + each).collect(Collectors.joining(";"));
        FileDialog dialog = new FileDialog(page.getWorkbenchWindow().getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Open a Model");
        dialog.setFilterExtensions(patterns, "*");
        dialog.setFilterNames("Models (" + patterns.replace(";", ", ") + ")", "All files");
        dialog.setFilterPath(String.valueOf(
                page.getActiveEditor() instanceof ModelEditor editor
                        ? editor.model().file().getParent()
                        : Path.of("").toAbsolutePath()));
        if (dialog.open() != null) {
            for (String name : dialog.getFileNames()) {
                ModelEditor.open(page, Path.of(dialog.getFilterPath()).resolve(name));
            }
        }
    }
}
