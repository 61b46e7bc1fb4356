package org.gyre.ui.internal.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.gyre.ui.internal.editor.ModelEditor;

/** File > Reload: reads the active model's file again. */
public final class ReloadHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ModelEditor editor) {
            editor.model().reload();
        }
        return null;
    }
}
